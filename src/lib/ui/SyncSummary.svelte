<!-- How much is unsent, and when the last sync was. It never says "synced" on a guess. -->
<script lang="ts">
  import { counted } from '$lib/basics/counts';
  import { afterPaint } from '$lib/device/after-paint';
  import { centre } from '$lib/device/centre.svelte';
  import { trackChanges } from '$lib/device/changes.svelte';
  import { formatDateTime } from '$lib/device/clock';
  import { journal } from '$lib/device/journal.svelte';
  import { syncStatus } from '$lib/device/sync/status.svelte';
  import CloudAlert from '@lucide/svelte/icons/cloud-alert';
  import CloudCheck from '@lucide/svelte/icons/cloud-check';
  import CloudOff from '@lucide/svelte/icons/cloud-off';

  $effect(() => {
    trackChanges();
    afterPaint(() => syncStatus.refresh());
  });

  const { unsent, problem } = $derived(syncStatus);

  const headline = $derived.by(() => {
    if (!unsent || journal.problem) return 'Sync state not known';
    if (unsent.calls > 0) return `${counted(unsent.calls, 'call')} not synced`;
    if (unsent.records > 0) return `${counted(unsent.records, 'change')} not synced`;
    if (unsent.setAside > 0) return `${counted(unsent.setAside, 'entry', 'entries')} set aside`;
    if (unsent.isBehind && !problem) return 'Catching up';
    return centre.standing && unsent.syncedAt && !problem ? 'All synced' : 'Nothing to send';
  });
  const detail = $derived.by(() => {
    if (!centre.standing) return 'Not paired with a centre';
    const last = unsent?.syncedAt ? `Last sync ${formatDateTime(unsent.syncedAt)}` : 'No sync yet';
    return problem ? `${problem.message} ${last}` : last;
  });
</script>

<span class="summary">
  {#if headline === 'All synced'}<CloudCheck />{:else if centre.standing}<CloudAlert
    />{:else}<CloudOff />{/if}
  <span class="words">
    <strong>{headline}</strong>
    <span class="caption">{detail}</span>
  </span>
</span>

<style>
  .summary {
    display: flex;
    flex: 1 1 9rem;
    align-items: center;
    gap: 12px;
  }

  .words {
    display: grid;
    gap: 2px;
  }
</style>
