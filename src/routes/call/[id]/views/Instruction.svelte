<script lang="ts">
  import type { Step } from '$lib/call/next-step';
  import { getScreen } from '../screen.svelte';
  import Answers from './Answers.svelte';
  import Offers from './Offers.svelte';
  import Speech from './Speech.svelte';
  import Stage from './Stage.svelte';

  let { step }: { step: Extract<Step, { kind: 'say' }> } = $props();

  const screen = getScreen();
  const pass = (skipped: boolean) => screen.act({ kind: 'said', line: step.line.id, skipped });
</script>

<Stage heading={step.progress ? 'Instructions' : 'Say this now'} progress={step.progress}>
  <Speech say={step.line.text} />
  <Offers />
  {#snippet actions()}
    <Answers
      choices={[
        { label: 'Said', primary: true, choose: () => pass(false) },
        { label: 'Skip', choose: () => pass(true) }
      ]}
    />
  {/snippet}
</Stage>
