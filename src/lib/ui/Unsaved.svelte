<script lang="ts">
  import { journal } from '$lib/device/journal.svelte';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
</script>

{#if journal.problem}
  <p role="alert">
    <TriangleAlert size={18} />
    <span><strong>Not saved.</strong> {journal.problem} Carry on, and keep the app open.</span>
  </p>
{/if}

<style>
  p {
    display: flex;
    align-items: center;
    gap: var(--gap);
    padding: 6px var(--pad);
    background: var(--ink);
    color: var(--page);
    font-size: var(--small);
  }
</style>
