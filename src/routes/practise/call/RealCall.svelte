<!-- One tap out of practice: to the real call that is open, or else to a new one. -->
<script lang="ts">
  import { goto } from '$app/navigation';
  import { desk } from '$lib/device/desk.svelte';
  import { currentPack } from '$lib/device/packs';
  import { tapGuard } from '$lib/ui/tap-guard.svelte';

  // Not the pack being practised, which may be another centre's. It is fetched ahead of the tap.
  const pack = currentPack();

  async function leave() {
    tapGuard.raise();
    const real = await pack;
    await goto(`/call/${(desk.call ?? desk.start(real)).id}`, { replaceState: true });
  }
</script>

<button onclick={leave}>{desk.call ? 'Back to real call' : 'Take a real call'}</button>
