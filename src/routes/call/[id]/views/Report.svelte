<script lang="ts">
  import { scriptsOnOffer } from '$lib/call/offers';
  import ShortReport from '$lib/ui/ShortReport.svelte';
  import { getScreen } from '../screen.svelte';
  import Crews from '../Crews.svelte';
  import Answers from './Answers.svelte';
  import Offers from './Offers.svelte';
  import Stage from './Stage.svelte';

  /** The questions and instructions have run out, so this is the call's last step. */
  let { isDone = false }: { isDone?: boolean } = $props();

  const screen = getScreen();
  const scripts = $derived(isDone ? scriptsOnOffer(screen.call.state) : []);
</script>

<Stage heading={isDone ? 'Questions and instructions are done' : 'For the crew'}>
  {#if isDone}<Offers />{/if}
  {#if scripts.length > 0}
    <div class="cluster">
      {#each scripts as { id, title } (id)}
        <button onclick={() => screen.act({ kind: 'script-opened', script: id })}>
          Coach: {title}
        </button>
      {/each}
    </div>
  {/if}
  <Crews />
  <ShortReport call={screen.call.state} />
  {#snippet actions()}
    <Answers
      choices={[
        isDone
          ? { label: 'Finish', primary: true, choose: () => screen.show({ name: 'end' }) }
          : { label: 'Return to the call', choose: () => screen.show({ name: 'step' }) }
      ]}
    />
  {/snippet}
</Stage>
