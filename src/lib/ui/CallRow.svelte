<script lang="ts">
  import { OUTCOME_LABELS } from '$lib/call/outcomes';
  import type { CallSummary } from '$lib/call/summary';
  import { formatDateTime } from '$lib/device/clock';
  import LevelBadge from './LevelBadge.svelte';

  let { call }: { call: CallSummary } = $props();

  const status = $derived(
    call.outcome ? OUTCOME_LABELS[call.outcome] : call.status === 'held' ? 'On hold' : 'Open'
  );
</script>

<a class="button row" href="/{call.status === 'closed' ? 'history' : 'call'}/{call.id}">
  <span class="what">
    <strong class="one-line">{call.complaint || 'No complaint yet'}</strong>
    <span class="one-line">{call.location || 'No location'}</span>
    <span class="caption">
      {[status, formatDateTime(call.openedAt), call.patient].filter(Boolean).join(' · ')}
    </span>
  </span>
  <LevelBadge level={call.level} />
</a>

<style>
  a {
    padding-block: 10px;
  }

  .what {
    display: grid;
    flex: 1;
    gap: 2px;
    min-width: 0;
    line-height: 1.3;
  }
</style>
