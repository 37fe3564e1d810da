<!-- The one tap between "Not breathing" and CPR, when the right script is not yet clear. -->
<script lang="ts">
  import type { Step } from '$lib/call/next-step';
  import { ageOfSpan } from '$lib/protocol/input/age';
  import type { AgeSpan } from '$lib/protocol/pack';
  import { getScreen } from '../screen.svelte';
  import Answers from './Answers.svelte';
  import Speech from './Speech.svelte';
  import Stage from './Stage.svelte';

  let { step }: { step: Extract<Step, { kind: 'age-group' | 'which-patient' }> } = $props();

  const screen = getScreen();
  const { ageGroups } = screen.call.state.pack;

  function describe({ label, atLeast, under }: AgeSpan): string {
    if (atLeast === 0) return `${label}: under ${under}.`;
    return under >= 125
      ? `${label}: ${atLeast} or older.`
      : `${label}: ${atLeast} to ${under - 1}.`;
  }
</script>

<Stage heading={step.kind === 'age-group' ? step.script.title : 'Not breathing'}>
  {#if step.kind === 'age-group'}
    <Speech
      say="Is this an *adult*, a *child* or a *baby*?"
      prompt={ageGroups.map(describe).join(' ')}
    />
  {:else}
    <Speech say="*Who* is not breathing?" />
  {/if}

  {#snippet actions()}
    <Answers
      choices={step.kind === 'age-group'
        ? ageGroups.map((group) => ({
            label: group.label,
            choose: () => screen.act({ kind: 'answered', fact: 'age', value: ageOfSpan(group) })
          }))
        : (['first', 'second'] as const).map((patient) => ({
            label: step[patient],
            choose: () => screen.act({ kind: 'arrest', patient })
          }))}
    />
  {/snippet}
</Stage>
