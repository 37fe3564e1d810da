<script lang="ts">
  import { metronome } from '$lib/device/beat/metronome.svelte';
  import { RATE } from '$lib/device/beat/pattern';
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';

  const STEP = 5;
</script>

<div role="group" aria-label="Beats a minute">
  <button
    aria-label="Slower"
    disabled={metronome.rate <= RATE.min}
    onclick={() => metronome.setRate(metronome.rate - STEP)}
  >
    <Minus />
  </button>
  <output class="figures">
    <strong>{metronome.rate}</strong> <span class="caption">a minute</span>
  </output>
  <button
    aria-label="Faster"
    disabled={metronome.rate >= RATE.max}
    onclick={() => metronome.setRate(metronome.rate + STEP)}
  >
    <Plus />
  </button>
</div>

<style>
  div {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: var(--gap);
  }

  output {
    display: grid;
    line-height: 1.1;
    text-align: center;
  }

  strong {
    font-size: var(--large);
  }
</style>
