<!-- A list of things that have only a name. -->
<script lang="ts">
  import { freeId } from '$lib/authoring/free-id';
  import { mapAt } from '$lib/authoring/items';
  import { within, type Spot } from '$lib/authoring/outline';
  import { getEditing } from '../../context';
  import Adder from '../../fields/Adder.svelte';
  import NewWords from '../../fields/NewWords.svelte';
  import Summary from '../../fields/Summary.svelte';
  import TextField from '../../fields/TextField.svelte';
  import Folds from '../../fields/Folds.svelte';

  let { spot, heading, what }: { spot: Spot; heading: string; what: string } = $props();

  const { draft } = getEditing();
  const names = $derived(mapAt<string>(draft.source, spot));
</script>

<section class="stack" aria-label={heading}>
  <h3>{heading}</h3>
  <Folds items={Object.entries(names).map(([key, name]) => ({ key, name }))}>
    {#snippet summary({ name })}<Summary text={name} />{/snippet}
    {#snippet body({ key })}<TextField spot={within(spot, key)} label="Name" />{/snippet}
  </Folds>
  <Adder label="Add {what}">
    {#snippet children(close)}
      <NewWords
        label="Its name"
        add={(name) => {
          draft.edit({ set: within(spot, freeId(name, Object.keys(names))), value: name });
          close();
        }}
      />
    {/snippet}
  </Adder>
</section>
