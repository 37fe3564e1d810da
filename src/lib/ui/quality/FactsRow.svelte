<!-- A call in a list, by its facts alone. It names no patient or place. -->
<script lang="ts">
  import { OUTCOME_LABELS } from '$lib/call/outcomes';
  import { formatDateTime } from '$lib/device/clock';
  import { KINDS } from '$lib/quality/breakdowns';
  import type { CallFacts } from '$lib/quality/facts';
  import type { Snippet } from 'svelte';
  import LevelBadge from '../LevelBadge.svelte';

  interface Props {
    call: CallFacts;
    timeZone: string;
    href?: string;
    children?: Snippet;
  }
  let { call, timeZone, href, children }: Props = $props();

  const outcome = $derived({ ...KINDS, ...OUTCOME_LABELS }[call.outcome]);
</script>

<svelte:element this={href ? 'a' : 'div'} class={href ? 'button row' : 'panel'} {href}>
  <span class="what">
    <span class="cluster">
      <strong>{call.card?.name ?? 'No card'}</strong>
      <LevelBadge level={call.level} />
    </span>
    <span class="caption">{formatDateTime(call.at, timeZone)} · {outcome}</span>
    {@render children?.()}
  </span>
</svelte:element>

<style>
  .row,
  .panel {
    display: flex;
    padding: 10px 14px;
  }

  .what {
    display: grid;
    flex: 1;
    gap: 2px;
    line-height: 1.3;
  }

  strong {
    flex: 1 1 8rem;
  }
</style>
