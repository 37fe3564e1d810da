<script lang="ts">
  import { typedAnswer } from '$lib/call/findings';
  import type { Progress } from '$lib/call/next-step';
  import type { Fact } from '$lib/protocol/pack';
  import { getScreen } from '../screen.svelte';
  import Answers from './Answers.svelte';
  import Speech from './Speech.svelte';
  import Stage from './Stage.svelte';

  let { fact, progress }: { fact: Fact; progress: Progress } = $props();

  const screen = getScreen();
  const confirm = (confirmed: boolean) =>
    screen.act({ kind: 'confirmed', fact: fact.id, confirmed });
</script>

<Stage heading="Read it back" {progress}>
  <Speech
    say={fact.type === 'text' ? fact.confirm : undefined}
    answer={typedAnswer(screen.call.state, fact.id)}
  />
  {#snippet actions()}
    <Answers
      choices={[
        { label: 'Yes', choose: () => confirm(true) },
        { label: 'No', choose: () => screen.show({ name: 'correct', fact }) },
        { label: 'Not sure', choose: () => confirm(false) }
      ]}
    />
  {/snippet}
</Stage>
