<script lang="ts">
  import { freeId } from '$lib/authoring/free-id';
  import { mapAt } from '$lib/authoring/items';
  import { MANIFEST, within } from '$lib/authoring/outline';
  import { getEditing } from '../../context';
  import Adder from '../../fields/Adder.svelte';
  import ChoiceField from '../../fields/ChoiceField.svelte';
  import NewWords from '../../fields/NewWords.svelte';
  import NumberField from '../../fields/NumberField.svelte';
  import Summary from '../../fields/Summary.svelte';
  import TextField from '../../fields/TextField.svelte';
  import Folds from '../../fields/Folds.svelte';

  const RESPONSES = within(MANIFEST, 'responses');
  const { draft } = getEditing();
  const written = $derived(mapAt<{ label: string }>(draft.source, RESPONSES));
  const items = $derived(Object.entries(written).map(([key, { label }]) => ({ key, label })));
  let opened = $state<string>();
</script>

<section class="stack" aria-label="Responses">
  <h3>Responses</h3>
  <Folds {items} bind:opened>
    {#snippet summary({ label })}<Summary text={label} />{/snippet}
    {#snippet body({ key })}
      <TextField spot={within(RESPONSES, key, 'label')} label="What is sent" />
      <div class="cluster">
        <ChoiceField
          spot={within(RESPONSES, key, 'crew')}
          label="Crew"
          options={[
            ['', 'Not stated'],
            ['als', 'ALS'],
            ['bls', 'BLS'],
            ['none', 'No ambulance']
          ]}
        />
        <ChoiceField
          spot={within(RESPONSES, key, 'mode')}
          label="Driving"
          options={[
            ['', 'Not stated'],
            ['siren', 'Lights and siren'],
            ['lights', 'Lights only'],
            ['quiet', 'No lights or siren']
          ]}
        />
        <NumberField
          spot={within(RESPONSES, key, 'withinMinutes')}
          label="Time limit, in minutes"
          optional
          min={1}
          max={10_080}
        />
      </div>
    {/snippet}
  </Folds>
  <Adder label="Add a response">
    {#snippet children(close)}
      <NewWords
        label="What the new response sends"
        add={(label) => {
          opened = freeId(label, Object.keys(written), 'response');
          draft.edit({ set: within(RESPONSES, opened), value: { label } });
          close();
        }}
      />
    {/snippet}
  </Adder>
</section>
