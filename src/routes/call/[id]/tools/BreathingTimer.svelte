<script lang="ts">
  import type { Host } from '$lib/call/tools/host';
  import { measureBreathing, quietSince, withBreath } from '$lib/call/tools/timers';
  import { tapGuard } from '$lib/ui/tap-guard.svelte';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import X from '@lucide/svelte/icons/x';
  import { getScreen } from '../screen.svelte';
  import Speech from '../views/Speech.svelte';
  import { keep, kept } from './kept';
  import { record, recordLabel } from './record';
  import { ticking } from './ticking';

  let { host }: { host: Host } = $props();

  const screen = getScreen();
  const { call } = screen;
  const { at = '', timer } = $derived({ ...kept(call, 'breathing-timer') });
  const now = $derived(ticking(call));
  const measured = $derived(timer && measureBreathing(timer, now));

  // One button starts, counts and records, so a breath that comes too late records the gap.
  function tap() {
    if (tapGuard.isUp) return;
    const elapsed = call.elapsed();
    const result = timer && measureBreathing(timer, elapsed);
    if (result) return record(screen, host, result);
    const next = timer ? withBreath(timer, elapsed) : { started: elapsed, breaths: [] };
    keep(call, 'breathing-timer', { at, timer: next });
    if (measureBreathing(next, elapsed)) tapGuard.raise();
  }
</script>

<Speech say="Say *“now”* at each *breath in*." />
<div class="controls">
  <button
    class="primary"
    class:agonal={measured?.isAgonal}
    onclick={tap}
    onkeydown={(event) => event.repeat && event.preventDefault()}
    {@attach (button) => button.focus({ preventScroll: true })}
  >
    {measured ? recordLabel(screen, host, measured) : timer ? 'Breath' : 'Start'}
  </button>
  <button aria-label="Start again" onclick={() => keep(call, 'breathing-timer', { at })}>
    <RotateCcw />
  </button>
  <button aria-label="Close the timer" onclick={() => keep(call, 'breathing-timer')}><X /></button>
</div>
{#if measured?.isAgonal}
  <p class="problem">
    <span role="alert">Agonal: 10 s or more with no breath.</span>
    If there is no response, tap Not breathing.
  </p>
{:else if measured}
  <p role="status"><strong>{measured.text}.</strong> Gasps are not normal at any rate.</p>
{:else}
  <p>
    {#if timer}
      <strong class="figures" role="timer">
        {Math.max(0, Math.floor((now - quietSince(timer)) / 1000))} s
      </strong>
      · {timer.breaths.length} of 4 breaths.
    {/if}
    <span class="quiet">Gasps, or any doubt: do not wait for the timer.</span>
  </p>
{/if}

<style>
  .controls {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto auto;
    gap: var(--gap);
  }

  button {
    height: clamp(var(--answer), 10dvh, 96px);
  }

  .agonal {
    border-color: var(--critical-ink);
    background: var(--critical);
    color: var(--on-critical);
  }
</style>
