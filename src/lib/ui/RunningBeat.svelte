<!-- A beat that is sounding is always in view, with the way back to it. -->
<script lang="ts">
  import { metronome } from '$lib/device/beat/metronome.svelte';
  import { desk } from '$lib/device/desk.svelte';
  import BeatBar from './BeatBar.svelte';
</script>

{#if metronome.mode}
  <BeatBar>
    {#if desk.call && desk.isBeating}
      <a class="button" href="/call/{desk.call.id}">To call</a>
    {:else}
      <button onclick={() => metronome.stop()}>Stop</button>
    {/if}
  </BeatBar>
{/if}
