<script lang="ts">
  import { buildFor, GROIN, measureBurns } from '$lib/call/tools/burns';
  import type { Host } from '$lib/call/tools/host';
  import { getScreen } from '../screen.svelte';
  import Toggle from '../Toggle.svelte';
  import Stage from '../views/Stage.svelte';
  import Body from './Body.svelte';
  import { keep, kept } from './kept';
  import ToolActions from './ToolActions.svelte';

  let { host }: { host: Host } = $props();

  const { call } = getScreen();
  const marks = $derived(kept(call, 'rule-of-nines') ?? { burned: [] });
  const build = $derived(marks.build ?? buildFor(call.state.course.known('age')));
  const burned: string[] = $derived(marks.burned);
  const measured = $derived(measureBurns(build, burned));

  function toggle(id: string) {
    const next = burned.includes(id) ? burned.filter((other) => other !== id) : [...burned, id];
    keep(call, 'rule-of-nines', { ...marks, burned: next });
  }
</script>

<Stage heading="Tap each burned area. It counts in full.">
  <h2 class="unseen" tabindex="-1">Rule of nines</h2>
  <div class="controls">
    {#each [['adult', 'Adult'], ['infant', 'Infant']] as const as [id, label] (id)}
      <button
        aria-pressed={build === id}
        onclick={() => keep(call, 'rule-of-nines', { burned, build: id })}
      >
        {label}
      </button>
    {/each}
    <p role="status" class="figures">
      <strong>{measured?.amount ?? 0}%</strong><span class="unseen">burned</span>
    </p>
    <Toggle label="Groin" on={burned.includes(GROIN.id)} ontoggle={() => toggle(GROIN.id)} />
  </div>
  <div class="figure">
    <Body {build} side="front" {burned} ontoggle={toggle} />
    <Body {build} side="back" {burned} ontoggle={toggle} />
  </div>
  {#snippet actions()}<ToolActions {host} {measured} />{/snippet}
</Stage>

<style>
  .controls {
    display: flex;
    align-items: center;
    gap: 4px;
  }

  button {
    padding-inline: 10px;
  }

  p {
    flex: 1;
    font-size: var(--large);
    text-align: center;
  }

  .figure {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-evenly;
    container-type: inline-size;
  }
</style>
