<script lang="ts">
  import { goto } from '$app/navigation';
  import type { Walk } from '$lib/call/walk';
  import { packHref } from '$lib/reference/contents';
  import ScriptChart from '$lib/ui/chart/ScriptChart.svelte';
  import { standingOf, walkFrom } from '$lib/ui/chart/walk-through';
  import Page from '$lib/ui/Page.svelte';
  import { tapGuard } from '$lib/ui/tap-guard.svelte';
  import WalkedStep from './WalkedStep.svelte';

  let { data } = $props();
  const { pack } = $derived(data);

  /** Each place that the walk has been. Another script's page starts afresh. */
  let trail = $derived<Walk[]>(data.script && []);
  let isOpen = $state(false);

  const walk = $derived(trail.at(-1));
  const standing = $derived(walk && standingOf(pack, walk));
  const script = $derived(standing?.script ?? data.script);
  const isWalking = $derived(isOpen && walk !== undefined);

  function show(walks: Walk[]) {
    tapGuard.raise();
    trail = walks;
    isOpen = true;
  }

  function openChart(id: string) {
    trail = [];
    void goto(packHref(pack, 'scripts', id, 'chart'));
  }
</script>

<Page title={script.title} up={{ href: packHref(pack, 'scripts', script.id), label: 'Script' }}>
  <div class="both" class:walking={isWalking}>
    <div class="chart">
      {#key script}
        <ScriptChart
          {pack}
          {script}
          current={standing?.step?.id}
          onstep={(step) => show([walkFrom(pack, script, step)])}
          onscript={openChart}
        >
          {#snippet actions()}
            {#if !isWalking}
              <button
                class="primary"
                onclick={() => show(standing ? trail : [walkFrom(pack, script)])}
              >
                Walk
              </button>
            {/if}
          {/snippet}
        </ScriptChart>
      {/key}
    </div>
    {#if walk && isWalking}
      <section aria-label="Walk through the script">
        {#key walk}
          <div class="step panel stack">
            <WalkedStep {pack} {walk} onmove={(next) => show([...trail, next])} />
          </div>
        {/key}
        <button disabled={trail.length < 2} onclick={() => show(trail.slice(0, -1))}>Back</button>
        <button onclick={() => (isOpen = false)}>Show the chart</button>
      </section>
    {/if}
  </div>
  <p class="caption">Tap a step to walk from it. Nothing is recorded.</p>
</Page>

<style>
  .both {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    gap: var(--gap);
    height: max(18rem, 100dvh - 5.75rem - 2 * var(--pad));
  }

  section {
    display: grid;
    grid-template: minmax(0, 1fr) auto / 1fr 1fr;
    gap: var(--gap);
  }

  .step {
    grid-column: 1 / -1;
    grid-auto-rows: max-content;
    overflow-y: auto;
  }

  /* The chart keeps its size behind the walk, so that it can follow along. */
  @media (max-width: 759px) {
    .both > * {
      grid-area: 1 / 1;
    }

    .walking .chart {
      visibility: hidden;
    }
  }

  @media (min-width: 760px) {
    .walking {
      grid-template-columns: minmax(0, 1fr) 22rem;
    }
  }
</style>
