<script lang="ts">
  import { freeId } from '$lib/authoring/free-id';
  import { itemsAt } from '$lib/authoring/items';
  import { within, type Spot } from '$lib/authoring/outline';
  import { getEditing } from '../../context';
  import Adder from '../../fields/Adder.svelte';
  import NewWords from '../../fields/NewWords.svelte';
  import { plain } from '../../fields/plain';
  import Rows from '../../fields/Rows.svelte';
  import Summary from '../../fields/Summary.svelte';
  import TextField from '../../fields/TextField.svelte';
  import Folds from '../../fields/Folds.svelte';

  const { draft } = getEditing();
  const pages = $derived(
    Object.keys(draft.source)
      .filter((file) => file === 'pages.yaml' || file.startsWith('pages/'))
      .map((file) => ({ key: file, spot: { file, path: [] } }))
  );

  function addRow(list: Spot, term: string) {
    const taken = itemsAt(draft.source, list, 'id').map(({ id }) => String(id));
    const value = { id: freeId(term, taken, 'row'), term, text: term };
    draft.edit({ insert: within(list, taken.length), value });
  }
</script>

{#if pages.length > 0}
  <section class="stack" aria-label="Reference pages">
    <h3>Reference pages</h3>
    <Folds items={pages}>
      {#snippet summary({ spot })}<Summary
          text={plain(draft.at(within(spot, 'title')))}
        />{/snippet}
      {#snippet body({ spot })}
        {@const list = within(spot, 'rows')}
        <TextField spot={within(spot, 'title')} label="Title" />
        <TextField spot={within(spot, 'intro')} label="Introduction" optional />
        <Rows spot={list} items={itemsAt(draft.source, list, 'id')}>
          {#snippet summary({ term })}<Summary text={plain(term)} />{/snippet}
          {#snippet body({ term }, row)}
            <TextField spot={within(row, 'term')} label="Term" />
            <TextField spot={within(row, 'text')} label="What it says of “{plain(term)}”" />
          {/snippet}
        </Rows>
        <Adder label="Add a term">
          {#snippet children(close)}
            <NewWords
              label="The new term"
              add={(term) => {
                addRow(list, term);
                close();
              }}
            />
          {/snippet}
        </Adder>
      {/snippet}
    </Folds>
  </section>
{/if}
