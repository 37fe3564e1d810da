<!-- The main area. Each view is keyed by what it shows, so nothing typed or ticked outlives its step. -->
<script lang="ts">
  import type { Step } from '$lib/call/next-step';
  import { cardName } from '$lib/protocol/card-name';
  import CardPicker from './views/CardPicker.svelte';
  import EndCall from './views/EndCall.svelte';
  import Instruction from './views/Instruction.svelte';
  import Note from './views/Note.svelte';
  import Question from './views/Question.svelte';
  import ReadBack from './views/ReadBack.svelte';
  import Reference from './views/Reference.svelte';
  import Report from './views/Report.svelte';
  import ScriptStep from './views/ScriptStep.svelte';
  import SetLevel from './views/SetLevel.svelte';
  import WhichPatient from './views/WhichPatient.svelte';
  import { getScreen } from './screen.svelte';
  import Tool from './tools/Tool.svelte';

  let { onclosed }: { onclosed: () => void } = $props();

  const screen = getScreen();
  const { view, step } = $derived(screen);

  function keyOf(shown: Step): string {
    if (shown.kind === 'script') return `${shown.script.id}.${shown.step.id}`;
    return `${shown.kind} ${'fact' in shown ? shown.fact.id : 'line' in shown ? shown.line.id : ''}`;
  }
</script>

{#if view.name === 'correct'}
  {#key view.fact}<Question fact={view.fact} heading="Correct: {view.fact.label}" />{/key}
{:else if view.name === 'tool'}
  {#key view}<Tool host={view.host} onclose={() => screen.show({ name: 'step' })} />{/key}
{:else if view.name === 'reference'}
  {#key view}<Reference page={view.page} />{/key}
{:else if view.name === 'chart' && step.kind === 'script'}
  {#await import('./views/Chart.svelte') then { default: Chart }}
    <Chart />
  {:catch}
    <p class="panel problem" role="alert">
      The chart did not load. Tap Back to return to the call.
    </p>
  {/await}
{:else if view.name === 'units'}
  {#await import('./views/Units.svelte') then { default: Units }}
    <Units />
  {:catch}
    <p class="panel problem" role="alert">
      The units did not load. Tap Back to return to the call.
    </p>
  {/await}
{:else if view.name === 'cards'}
  <CardPicker />
{:else if view.name === 'note'}
  <Note />
{:else if view.name === 'report'}
  <Report />
{:else if view.name === 'level'}
  <SetLevel />
{:else if view.name === 'end'}
  <EndCall {onclosed} />
{:else if step.kind === 'ask'}
  <Question
    fact={step.fact}
    heading={step.card ? cardName(step.card) : 'Every call'}
    progress={step.progress}
  />
{:else}
  {#key keyOf(step)}
    {#if step.kind === 'confirm'}
      <ReadBack fact={step.fact} progress={step.progress} />
    {:else if step.kind === 'choose'}
      <CardPicker prompt={step.prompt} />
    {:else if step.kind === 'say'}
      <Instruction {step} />
    {:else if step.kind === 'script'}
      <ScriptStep {step} />
    {:else if step.kind === 'age-group' || step.kind === 'which-patient'}
      <WhichPatient {step} />
    {:else}
      <Report isDone />
    {/if}
  {/key}
{/if}
