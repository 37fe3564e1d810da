<!-- Whether the centre has this device's taps, and how old its news is. It never guesses "sent". -->
<script lang="ts">
  import { MINUTE_MS } from '$lib/basics/time';
  import { centre } from '$lib/device/centre.svelte';
  import { trackChanges } from '$lib/device/changes.svelte';
  import { board } from '$lib/device/dispatch/board.svelte';
  import { journal } from '$lib/device/journal.svelte';
  import { syncStatus } from '$lib/device/sync/status.svelte';

  /** When brief, it shows only what is wrong. */
  let { isBrief = false }: { isBrief?: boolean } = $props();

  /** A device that is in touch hears from the server at least once a minute. */
  const STALE_MINUTES = 2;

  $effect(() => {
    trackChanges();
    void syncStatus.refresh();
  });

  const { unsent, problem } = $derived(syncStatus);
  const minutes = $derived.by(() => {
    if (!unsent?.syncedAt) return Infinity;
    return Math.floor((board.now - (centre.standing?.offset ?? 0) - unsent.syncedAt) / MINUTE_MS);
  });
  const isCutOff = $derived(problem !== undefined || minutes >= STALE_MINUTES);

  const sending = $derived.by(() => {
    if (board.hasFailed) return 'Storage failed, so this may be out of date';
    if (!unsent || journal.problem) return 'Taps may not be sent';
    if (unsent.calls + unsent.records > 0) return isCutOff ? 'Not sent: use the radio' : 'Sending';
    if (unsent.setAside > 0) return `${unsent.setAside} refused by the centre`;
    if (isCutOff) return 'No contact';
    return unsent.isBehind ? 'Still catching up' : 'All sent';
  });
  const age = $derived.by(() => {
    if (minutes === Infinity) return 'Never updated';
    return minutes < 1 ? 'Updated just now' : `Updated ${minutes} min ago`;
  });
  const isBad = $derived(centre.standing && !['All sent', 'Sending'].includes(sending));
</script>

{#if !isBrief}
  <p class="caption" class:bad={isBad}>
    {centre.standing ? `${sending}. ${age}.` : 'Kept on this device only.'}
  </p>
{:else if isBad}
  <p class="caption bad">{sending}</p>
{/if}

<style>
  .bad {
    color: var(--critical-ink);
  }
</style>
