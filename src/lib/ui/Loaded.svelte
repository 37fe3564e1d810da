<!-- Shows something from the server once it has come, or why it has not. -->
<script lang="ts" generics="Data">
  import type { Snippet } from 'svelte';

  let { from, children }: { from: Promise<Data>; children: Snippet<[Data]> } = $props();
</script>

{#await from}
  <p class="quiet">Loading…</p>
{:then data}
  {@render children(data)}
{:catch cause}
  <p class="problem" role="alert">{(cause as Error).message}</p>
{/await}
