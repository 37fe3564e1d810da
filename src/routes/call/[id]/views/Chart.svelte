<!-- Where the call is in its script. Nothing here moves the call: only an exit may. -->
<script lang="ts">
  import ScriptChart from '$lib/ui/chart/ScriptChart.svelte';
  import { getScreen } from '../screen.svelte';

  const screen = getScreen();
  const { step, person } = $derived(screen);
</script>

{#if step.kind === 'script'}
  <div>
    {#key step.script}
      <ScriptChart
        pack={screen.call.state.pack}
        script={step.script}
        current={step.step.id}
        {person}
      >
        {#snippet actions()}
          <button
            class="primary"
            aria-label="Return to the call"
            onclick={() => screen.show({ name: 'step' })}
          >
            Return
          </button>
        {/snippet}
      </ScriptChart>
    {/key}
  </div>
{/if}

<style>
  div {
    height: 100%;
    padding: var(--gap);
  }
</style>
