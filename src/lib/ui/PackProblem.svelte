<!-- Says why "New call" does nothing, if the pack fails to load. A browser tries again only on a reload. -->
<script lang="ts">
  import type { Pack } from '$lib/protocol/pack';

  let { pack }: { pack: Promise<Pack> } = $props();
</script>

{#await pack catch}
  <div class="panel stack" role="alert">
    <p class="problem">The protocols did not load, so no call can start. Check the network.</p>
    <button onclick={() => location.reload()}>Try again</button>
  </div>
{/await}
