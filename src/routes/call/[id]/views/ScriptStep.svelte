<script lang="ts">
  import type { Step } from '$lib/call/next-step';
  import type { Exit } from '$lib/protocol/pack';
  import { plainText } from '$lib/protocol/wording';
  import { getScreen } from '../screen.svelte';
  import Stopwatch from '../Stopwatch.svelte';
  import Answers from './Answers.svelte';
  import Speech from './Speech.svelte';
  import Stage from './Stage.svelte';

  let { step: shown }: { step: Extract<Step, { kind: 'script' }> } = $props();

  const screen = getScreen();
  const { script, step } = $derived(shown);
  const { pack, walk } = $derived(screen.call.state);
  const deathCard = $derived(
    walk.arrest?.patient === 'first' && walk.beat !== 'off' && pack.arrest.deathCard
  );

  const labelOf = (exit: Exit) => plainText(exit.label, screen.person);

  function take(exit: Exit) {
    screen.act({ kind: 'exit-taken', script: script.id, step: step.id, exit: exit.id });
  }
</script>

<Stage heading={[script.number, script.title].filter(Boolean).join(' ')}>
  <Speech say={step.say} also={shown.also} prompt={step.prompt} />
  {#if step.timer}
    <p class="timer">
      {step.timer.label}: <Stopwatch until={shown.since + step.timer.seconds * 1000} />
    </p>
  {/if}

  <div class="cluster" role="group" aria-label="At any time">
    {#each shown.anytime as exit (exit.id)}<button onclick={() => take(exit)}>
        {labelOf(exit)}
      </button>{/each}
  </div>
  <div class="cluster">
    <button class="plain" onclick={() => screen.act({ kind: 'script-left' })}>
      Go to the questions
    </button>
    {#if deathCard}
      <button class="plain" onclick={() => screen.act({ kind: 'card-chosen', card: deathCard })}>
        Obvious or expected death
      </button>
    {/if}
  </div>

  {#snippet actions()}
    <Answers
      choices={shown.exits.map((exit) => ({
        label: labelOf(exit),
        primary: shown.exits.length === 1,
        choose: () => take(exit)
      }))}
    />
  {/snippet}
</Stage>

<style>
  .timer {
    font-size: var(--large);
  }

  .plain {
    padding-inline: 0 16px;
    color: var(--action);
  }
</style>
