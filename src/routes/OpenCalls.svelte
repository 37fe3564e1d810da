<script lang="ts">
  import { centre } from '$lib/device/centre.svelte';
  import type { ListedCall } from '$lib/device/database';
  import CallRow from '$lib/ui/CallRow.svelte';

  /** `jobs` are the calls that a crew already sees as its own. */
  let { calls, jobs }: { calls: ListedCall[]; jobs: string[] } = $props();

  const remote = $derived(calls.filter(({ id, isRemote }) => isRemote && !jobs.includes(id)));
</script>

{#snippet group(title: string, list: ListedCall[])}
  {#if list.length > 0}
    <section class="stack" aria-label={title}>
      <h2>{title}</h2>
      {#each list as call (call.id)}<CallRow {call} />{/each}
    </section>
  {/if}
{/snippet}

{@render group(
  'Open calls',
  calls.filter(({ isRemote }) => !isRemote)
)}
{#if !centre.isLocked}
  {@render group('Open on other devices', remote)}
{:else if remote.length > 0}
  <a class="button row" href="/duty">
    {remote.length} open on other devices. Go on duty to see them.
  </a>
{/if}
