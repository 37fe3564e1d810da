<!-- On a shared tablet, shows its content only to someone who has given their PIN. -->
<script lang="ts">
  import { centre } from '$lib/device/centre.svelte';
  import type { Snippet } from 'svelte';

  let { children }: { children: Snippet } = $props();
</script>

{#if centre.isLocked}
  {#await import('./GoOnDuty.svelte') then { default: GoOnDuty }}<GoOnDuty />{/await}
{:else}
  {@render children()}
{/if}
