<script lang="ts">
  import { listAt } from '$lib/authoring/items';
  import { MANIFEST, within, type Spot } from '$lib/authoring/outline';
  import { removeStep } from '$lib/authoring/script-steps';
  import { stepIdsOf } from '$lib/authoring/script-ways';
  import type { AgeSpan } from '$lib/protocol/pack';

  import { getEditing } from '../../../context';
  import ChoiceField from '../../../fields/ChoiceField.svelte';
  import Summary from '../../../fields/Summary.svelte';
  import TextField from '../../../fields/TextField.svelte';
  import Folds from '../../../fields/Folds.svelte';
  import Heading from '../../Heading.svelte';
  import { scriptOptions, titleOf, wordsOf } from './places';
  import StepForm from './StepForm.svelte';
  import Ways from './Ways.svelte';

  let { id, script }: { id: string; script: Spot } = $props();

  const { draft } = getEditing();
  const steps = $derived(stepIdsOf(draft.source, script).map((key) => ({ key })));
  const ageGroups = $derived(listAt(draft.source, within(MANIFEST, 'ageGroups')) as AgeSpan[]);
  let opened = $state<string>();
</script>

<Heading title={titleOf(draft, id)} file={script.file} subject={{ script: id }} />
<TextField spot={within(script, 'title')} label="Title" />

{#if draft.at(within(script, 'byAge'))}
  <section class="stack" aria-label="By age">
    <h3>The script for each age</h3>
    {#each ageGroups as { id: group, label } (group)}
      <ChoiceField
        spot={within(script, 'byAge', group)}
        {label}
        options={scriptOptions(draft).filter(([other]) => other !== id)}
      />
    {/each}
  </section>
{:else}
  <section class="stack" aria-label="Steps">
    <h3>Steps</h3>
    <Folds
      items={steps}
      what="step"
      bind:opened
      remove={({ key }) => draft.edit(...removeStep(draft.source, script, key))}
    >
      {#snippet summary({ key }, at)}
        <strong class="figures">{at + 1}</strong><Summary text={wordsOf(draft, script, key)} />
      {/snippet}
      {#snippet body({ key })}
        <StepForm {script} id={key} onadded={(step) => (opened = step)} />
      {/snippet}
    </Folds>
  </section>
  <section class="stack" aria-label="Buttons at any step">
    <h3>Buttons at any step</h3>
    <Ways {script} list={within(script, 'anytime')} />
  </section>
{/if}

<style>
  strong {
    min-width: 2ch;
  }
</style>
