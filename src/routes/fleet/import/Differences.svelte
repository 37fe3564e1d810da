<!-- The places, or the units, that an import would add and change. -->
<script lang="ts" generics="Thing extends Place | Unit">
  import { formatCount } from '$lib/basics/counts';
  import type { Place, Unit } from '$lib/dispatch/fleet';
  import type { Preview } from '$lib/dispatch/import/preview';
  import LongList from '../LongList.svelte';

  interface Props {
    title: string;
    preview: Preview<Thing>;
    describe: (thing: Thing) => string;
  }
  let { title, preview, describe }: Props = $props();

  const { added, changed, unchanged } = $derived(preview);
  // Names outside ASCII come first, because they are where a wrong encoding shows.
  const isAscii = ({ name }: Thing) => Number(/^[ -~]*$/.test(name));
  const rows: { before?: Thing; after: Thing }[] = $derived([
    ...changed,
    ...added.toSorted((one, other) => isAscii(one) - isAscii(other)).map((after) => ({ after }))
  ]);
</script>

{#if rows.length + unchanged > 0}
  <section class="panel stack">
    <h2>{title}</h2>
    <p>
      {formatCount(added.length)} new, {formatCount(changed.length)} changed, {formatCount(
        unchanged
      )} already here
    </p>
    <LongList label={title} items={rows}>
      {#snippet row({ before, after })}
        <div>
          <p>
            <strong>{after.name}</strong><span class="caption">{before ? 'Changed' : 'New'}</span>
          </p>
          <small>{describe(after)}</small>
          {#if before}<small class="quiet">Was: {before.name} · {describe(before)}</small>{/if}
        </div>
      {/snippet}
    </LongList>
  </section>
{/if}

<style>
  div {
    padding-top: var(--gap);
    border-top: 1px solid var(--line);
  }

  div p {
    display: flex;
    justify-content: space-between;
    gap: var(--gap);
  }

  span {
    flex: none;
  }

  small {
    display: block;
    font-size: var(--small);
  }
</style>
