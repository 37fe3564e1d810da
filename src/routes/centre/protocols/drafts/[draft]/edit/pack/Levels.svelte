<script lang="ts">
  import { mapAt } from '$lib/authoring/items';
  import { addLevel, LEVELS, levelsOf, removeLevel } from '$lib/authoring/levels';
  import { MANIFEST, within } from '$lib/authoring/outline';
  import LevelBadge from '$lib/ui/LevelBadge.svelte';
  import { getEditing } from '../../context';
  import Adder from '../../fields/Adder.svelte';
  import Choice from '../../fields/Choice.svelte';
  import ChoiceField from '../../fields/ChoiceField.svelte';
  import NewWords from '../../fields/NewWords.svelte';
  import Summary from '../../fields/Summary.svelte';
  import Folds from '../../fields/Folds.svelte';
  import RenameLevel from './RenameLevel.svelte';

  const { draft } = getEditing();
  // Keyed by place, so that a row stays open while it is renamed.
  const levels = $derived(levelsOf(draft.source).map((level, at) => ({ ...level, key: `${at}` })));
  const responses = $derived(mapAt<{ label: string }>(draft.source, within(MANIFEST, 'responses')));
  let opened = $state<string>();
</script>

<section class="stack" aria-label="Levels">
  <h3>Levels</h3>
  <p class="quiet">Most urgent first. A call gets the highest level that its answers meet.</p>
  <Folds
    items={levels}
    what="level"
    bind:opened
    move={({ key }, to) => draft.edit({ move: within(LEVELS, Number(key)), to })}
    remove={({ name }) => draft.edit(...removeLevel(draft.source, name))}
  >
    {#snippet summary(level)}
      <LevelBadge {level} /><Summary text={responses[level.response]?.label ?? ''} />
    {/snippet}
    {#snippet body({ name, sendAtOnce }, at)}
      <RenameLevel {name} />
      <ChoiceField
        spot={within(LEVELS, at, 'tone')}
        label="Colour and shape"
        options={[
          ['critical', 'Critical: red'],
          ['urgent', 'Urgent: yellow'],
          ['routine', 'Routine: green'],
          ['minimal', 'Minimal: grey']
        ]}
      />
      <ChoiceField
        spot={within(LEVELS, at, 'response')}
        label="Response"
        options={Object.entries(responses).map(([id, { label }]) => [id, label])}
      />
      {#if at === 0}
        <p class="quiet">The top level is given to every arrest, and is always sent at once.</p>
      {:else}
        <Choice
          label="Send help"
          value={sendAtOnce ? 'now' : 'after'}
          options={[
            ['now', 'At once'],
            ['after', 'After the questions']
          ]}
          choose={(when) =>
            draft.edit({
              set: within(LEVELS, at, 'sendAtOnce'),
              value: when === 'now' || undefined
            })}
        />
      {/if}
    {/snippet}
  </Folds>
  <Adder label="Add a level">
    {#snippet children(close)}
      <NewWords
        label="Name of the new level"
        add={(name) => {
          draft.edit(...addLevel(draft.source, name));
          opened = levels.at(-1)?.key;
          close();
        }}
      />
    {/snippet}
  </Adder>
  <ChoiceField
    spot={within(MANIFEST, 'unsettled')}
    label="The level of a call that is cut short"
    hint="Also of a call that no determinant covers."
    options={levels.slice(0, -1).map(({ name }) => [name, name])}
  />
</section>
