<script lang="ts">
  import type { Step } from '$lib/call/next-step';
  import { MediaQuery } from 'svelte/reactivity';
  import { getScreen } from '../screen.svelte';
  import ScriptOptions from '../ScriptOptions.svelte';
  import Stopwatch from '../Stopwatch.svelte';
  import WithTool from '../tools/WithTool.svelte';
  import Answers, { type Choice } from './Answers.svelte';
  import Speech from './Speech.svelte';
  import Stage from './Stage.svelte';

  let { step: shown }: { step: Extract<Step, { kind: 'script' }> } = $props();

  const screen = getScreen();
  const { script, step, exits, anytime } = $derived(shown);
  const heading = $derived([script.number, script.title].filter(Boolean).join(' '));

  // With the beat on a small phone, a second row of buttons would cover the words.
  const isShort = new MediaQuery('(max-width: 759px) and (max-height: 740px)');
  const isCrowded = $derived(isShort.current && screen.call.state.walk.beat !== 'off' && step.say);
  const pinned = $derived(isCrowded && exits.length > 2 ? exits.slice(0, 1) : exits);

  function choiceOf(exit: (typeof exits)[number]): Choice {
    return { label: exit.label, choose: () => screen.take(exit) };
  }

  const choices = $derived.by(() => {
    // "Yes" is where it is on every question, whichever exit the script lists first.
    const isYes = ({ label }: { label: string }) => Number(/^Yes\b/.test(label));
    const list: Choice[] = pinned
      .toSorted((one, other) => isYes(other) - isYes(one))
      .map((exit) => ({ ...choiceOf(exit), primary: pinned.length === 1 }));
    const other = { label: 'Other…', choose: () => screen.show({ name: 'options' }) };
    return screen.isWide ? list : [...list, other];
  });

  // A phone keeps these exits under "Other…". The first, such as "It has come out", may fit here.
  const spare = $derived(screen.isWide ? undefined : anytime.map(choiceOf)[0]);
</script>

{#if screen.view.name === 'options'}
  <Stage {heading}>
    <h2 class="unseen" tabindex="-1">What has happened?</h2>
    <ScriptOptions
      exits={[...anytime.slice(0, 2), ...exits.slice(pinned.length), ...anytime.slice(2)]}
    />
  </Stage>
{:else}
  <Stage {heading}>
    <WithTool host={step.tool && { tool: step.tool, exits }} at="{script.id}.{step.id}">
      <Speech say={step.say} also={shown.also} prompt={step.prompt} />
    </WithTool>
    {#if step.timer}
      <p>{step.timer.label}: <Stopwatch until={shown.since + step.timer.seconds * 1000} /></p>
    {/if}
    {#snippet actions()}<Answers {choices} {spare} />{/snippet}
  </Stage>
{/if}
