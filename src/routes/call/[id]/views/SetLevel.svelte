<script lang="ts">
  import { sendAction, sendingOf } from '$lib/call/sending';
  import { readText } from '$lib/protocol/input/answer';
  import LevelBadge from '$lib/ui/LevelBadge.svelte';
  import { getScreen } from '../screen.svelte';
  import Answers from './Answers.svelte';
  import Stage from './Stage.svelte';

  const screen = getScreen();
  const { call } = screen;
  let chosen = $state<string>();
  let problem = $state('');

  function save() {
    const reason = readText(call.draft(':reason') ?? '');
    if (!chosen) return void (problem = 'Choose a level.');
    if (!reason.ok) return void (problem = `A reason is needed. ${reason.problem}`);
    call.setDraft(':reason', undefined);
    screen.act({ kind: 'level-set', level: chosen, reason: reason.value });
  }
</script>

<Stage heading="Level">
  {#if sendingOf(call.state) === 'early'}
    {@const action = sendAction(call.state)}
    <button onclick={() => screen.act(action)}>
      Mark sent as {action.level}, and carry on asking
    </button>
  {/if}
  <h2 tabindex="-1">Set the level yourself</h2>
  <div class="cluster" role="group" aria-label="Levels">
    {#each call.state.pack.levels as level (level.name)}
      <button aria-pressed={chosen === level.name} onclick={() => (chosen = level.name)}>
        <LevelBadge {level} />
      </button>
    {/each}
  </div>
  <input
    aria-label="Reason"
    placeholder="Your reason"
    autocomplete="off"
    bind:value={() => call.draft(':reason') ?? '', (text) => call.setDraft(':reason', text)}
  />
  {#if problem}<p class="problem" role="alert">{problem}</p>{/if}
  <p class="quiet">The reason goes on the record. A new finding can still raise the level.</p>
  {#snippet actions()}
    <Answers choices={[{ label: 'Set the level', primary: true, choose: save }]} hasKeys={false} />
  {/snippet}
</Stage>
