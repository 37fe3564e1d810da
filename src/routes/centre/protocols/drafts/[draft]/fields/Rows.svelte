<!-- The rows of a list or a map in the draft, which are known by their places. -->
<script lang="ts" generics="Item">
  import { within, type Spot } from '$lib/authoring/outline';
  import { untrack, type Snippet } from 'svelte';
  import { getEditing } from '../context';
  import Folds from './Folds.svelte';

  interface Props {
    spot: Spot;
    items: Item[];
    /** For the entries of a map, in place of their positions. */
    keyOf?: (item: Item) => string;
    canRemove?: (item: Item) => boolean;
    summary: Snippet<[Item]>;
    body: Snippet<[Item, Spot]>;
  }
  let { spot, items, keyOf, canRemove, summary: heading, body: form }: Props = $props();

  const { draft } = getEditing();
  const rows = $derived(
    items.map((item, at) => ({ key: String(at), item, spot: within(spot, keyOf?.(item) ?? at) }))
  );
  let opened = $state<string>();

  // A row added at the end opens. If one comes or goes elsewhere, the open place may hold another.
  let before = untrack(() => items);
  $effect.pre(() => {
    if (items.length !== before.length) {
      const isAppended = JSON.stringify(items.slice(0, -1)) === JSON.stringify(before);
      opened = isAppended ? String(before.length) : undefined;
    }
    before = items;
  });
</script>

{#if rows.length > 0}
  <Folds
    items={rows}
    bind:opened
    move={(row, to) => draft.edit({ move: row.spot, to })}
    remove={(row) => draft.edit({ remove: row.spot })}
    canRemove={({ item }) => canRemove?.(item) ?? true}
  >
    {#snippet summary({ item })}{@render heading(item)}{/snippet}
    {#snippet body(row)}{@render form(row.item, row.spot)}{/snippet}
  </Folds>
{/if}
