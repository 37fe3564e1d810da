<script lang="ts">
  import type { Copy } from '$lib/device/offline.svelte';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleDashed from '@lucide/svelte/icons/circle-dashed';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';

  let { copy }: { copy: Copy } = $props();
</script>

<a class="button plain {copy}" href="/readiness">
  {#if copy === 'ready'}
    <CircleCheck size={20} />Ready offline
  {:else if copy === 'checking'}
    <CircleDashed size={20} />Checking…
  {:else}
    <TriangleAlert size={20} />Needs a network
  {/if}
</a>

<style>
  a {
    padding-inline: var(--gap);
    color: var(--critical-ink);
  }

  .ready {
    color: var(--good);
  }

  .checking {
    color: var(--quiet);
  }
</style>
