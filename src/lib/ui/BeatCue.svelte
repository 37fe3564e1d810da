<!-- In words, the one thing about the beat that matters now. -->
<script lang="ts">
  import { metronome } from '$lib/device/beat/metronome.svelte';

  const cue = $derived(metronome.cue);
  const notice = $derived.by(() => {
    if (metronome.stalled) return 'No sound. Tap the screen.';
    return metronome.isSwapDue ? 'Swap rescuers if you can' : '';
  });
</script>

<strong role="status" class="problem">{notice}</strong>
{#if !notice}<strong>{cue.kind === 'push' ? 'Push' : `Breath ${cue.count} of 2`}</strong>{/if}
