<!-- A seizure that is timed in the background speaks up when its length changes the answer. -->
<script lang="ts">
  import { hostsAtHand } from '$lib/call/tools/host';
  import { asAnswered, outgrown } from '$lib/call/tools/timers';
  import { getScreen } from '../screen.svelte';
  import { kept } from './kept';
  import { ticking } from './ticking';

  const screen = getScreen();
  const { call } = screen;
  const host = $derived(
    hostsAtHand(call.state, screen.step, []).find(({ tool }) => tool.name === 'seizure-timer')
  );
  const seizure = $derived(kept(call, 'seizure-timer'));
  const result = $derived(
    host && seizure && outgrown(host, asAnswered(seizure, host, call.state), ticking(call))
  );
  const isNews = $derived(
    result && 'fact' in result && call.state.course.known(result.fact.id) !== result.value
  );
</script>

{#if host && isNews}
  <div class="stack" role="alert">
    <button onclick={() => screen.show({ name: 'tool', host })}>
      Seizure timer: {result?.label}
    </button>
  </div>
{/if}

<style>
  button {
    border: 2px solid var(--critical-ink);
    color: var(--critical-ink);
  }
</style>
