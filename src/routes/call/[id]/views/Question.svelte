<!-- From one question to the next, the frame and the buttons stay. All that holds state is made anew. -->
<script lang="ts">
  import type { Progress } from '$lib/call/next-step';
  import { minuteOfDay } from '$lib/device/clock';
  import { ageOfSpan } from '$lib/protocol/input/age';
  import { optionsOf, readTyped } from '$lib/protocol/input/answer';
  import type { Fact, Value } from '$lib/protocol/pack';
  import { describeValue } from '$lib/protocol/wording';
  import { getScreen } from '../screen.svelte';
  import WithTool from '../tools/WithTool.svelte';
  import Answers, { type Choice } from './Answers.svelte';
  import Checklist from './Checklist.svelte';
  import Offers from './Offers.svelte';
  import Speech from './Speech.svelte';
  import Stage from './Stage.svelte';
  import TypedAnswer from './TypedAnswer.svelte';

  interface Props {
    fact: Fact;
    heading: string;
    progress?: Progress;
    /** For a question inside a tool: words to say first, and where the answer goes. */
    lead?: string;
    onanswer?: (value: Value) => void;
  }
  let { fact, heading, progress, lead, onanswer }: Props = $props();

  const screen = getScreen();
  const { call } = screen;
  const given = $derived(call.state.course.known(fact.id));
  const isTyped = $derived(optionsOf(fact).length === 0);
  const typed = $derived(
    call.draft(fact.id) ?? (fact.type === 'text' && typeof given === 'string' ? given : '')
  );
  const host = $derived(fact.tool && !onanswer ? { tool: fact.tool, fact } : undefined);
  const id = $derived(fact.id);
  // Typing sets it, and the next question clears it.
  let problem = $derived.by(() => {
    void id;
    return '';
  });

  function answer(value: Value) {
    call.setDraft(id, undefined);
    if (onanswer) onanswer(value);
    else screen.act({ kind: 'answered', fact: id, value });
  }

  function enter() {
    const reading = readTyped(fact, typed, minuteOfDay(Date.now()));
    if (reading.ok) answer(reading.value);
    else problem = reading.problem;
  }

  function choice(label: string, value: Value): Choice {
    return { label, choose: () => answer(value), current: given === value };
  }

  const choices = $derived.by((): Choice[] => {
    const unknown = choice('Not known', null);
    const next = { label: 'Next', choose: enter, primary: true };
    if (!isTyped) return [...optionsOf(fact).map(({ id, label }) => choice(label, id)), unknown];
    // Once something is typed, no stray tap on "Not known" can throw it away.
    if (typed.trim()) return [next];
    if (fact.type === 'age') {
      return [
        ...call.state.pack.ageBands.map((band) => choice(band.label, ageOfSpan(band))),
        unknown
      ];
    }
    if (fact.type === 'time') {
      return [...[0, 15, 30, 60, 180].map((ago) => choice(describeValue(fact, ago), ago)), unknown];
    }
    return [next, unknown];
  });
</script>

<Stage {heading} {progress} step={id}>
  {@const prompt = fact.prompt ?? (fact.ask ? undefined : fact.label)}
  <WithTool {host} at={fact.id}>
    <Speech {lead} say={fact.ask} prompt={isTyped && fact.ask ? undefined : prompt} />
    {#if isTyped}
      <TypedAnswer {fact} {typed} bind:problem onenter={enter} />
      {#if fact.ask}<Speech {prompt} isAside />{/if}
    {/if}
  </WithTool>
  {#if progress}<Offers />{/if}

  {#snippet actions()}
    {#if fact.type === 'several'}
      {#key id}<Checklist
          {fact}
          given={Array.isArray(given) ? given : []}
          onanswer={answer}
        />{/key}
    {:else}
      <Answers {choices} hasKeys={!isTyped} />
    {/if}
  {/snippet}
</Stage>
