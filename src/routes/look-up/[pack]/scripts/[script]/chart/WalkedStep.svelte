<script lang="ts">
  import type { Walk } from '$lib/call/walk';
  import { holds } from '$lib/protocol/condition';
  import type { Exit, Pack } from '$lib/protocol/pack';
  import { personOf, plainText } from '$lib/protocol/wording';
  import { clauseOf, describeAges, sentenceOf } from '$lib/reference/describe-condition';
  import { standingOf, take, withAgeGroup } from '$lib/ui/chart/walk-through';
  import Drawing from '$lib/ui/drawings/Drawing.svelte';
  import Words from '$lib/ui/Words.svelte';

  let { pack, walk, onmove }: { pack: Pack; walk: Walk; onmove: (walk: Walk) => void } = $props();

  const standing = $derived(standingOf(pack, walk));
  const person = $derived(personOf(standing?.known ?? (() => undefined)));

  const BEATS = { continuous: 'Beat: continuous', '30:2': 'Beat: 30 pushes, 2 breaths', off: '' };
  const takeFocus = (heading: HTMLElement) => heading.focus({ preventScroll: true });
</script>

{#snippet choices(exits: Exit[], primary = false)}
  {#each exits as exit (exit.id)}
    <button class:primary onclick={() => onmove(take(pack, walk, exit))}>
      {plainText(exit.label, person)}
    </button>
  {/each}
{/snippet}

{#if !standing}
  <h2 tabindex="-1" {@attach takeFocus}>The script ends here.</h2>
{:else if !standing.step}
  <p class="caption">{standing.script.title}</p>
  <h2 tabindex="-1" {@attach takeFocus}>How old is the patient?</h2>
  {#each pack.ageGroups as group (group.id)}
    <button onclick={() => onmove(withAgeGroup(pack, walk, group))}>
      {group.label}: {describeAges(pack, group)}
    </button>
  {/each}
{:else}
  {@const { script, step, known, exits, anytime } = standing}
  <p class="caption">{[script.title, BEATS[walk.beat]].filter(Boolean).join(' · ')}</p>
  <div class="stack" class:spoken={step.say}>
    <h2 tabindex="-1" {@attach takeFocus}>
      <Words text={step.say ?? step.prompt ?? ''} {person} />
    </h2>
    {#each step.also as { id, text, when } (id)}
      {@const clause = !holds(when, known) && clauseOf(pack, when)}
      <p>
        {#if clause}<span class="caption">If {sentenceOf(clause)}</span><br />{/if}
        <Words {text} {person} />
      </p>
    {/each}
  </div>
  {#if step.say && step.prompt}<p class="quiet"><Words text={step.prompt} {person} /></p>{/if}
  {#if step.timer}<p class="quiet">{step.timer.label}: after {step.timer.seconds} seconds.</p>{/if}
  {#if step.drawing}<Drawing name={step.drawing} />{/if}
  <div class="exits" class:pinned={step.drawing}>{@render choices(exits, exits.length === 1)}</div>
  {#if anytime.length > 0}
    <h3 class="caption">At any time</h3>
    <div class="pairs">{@render choices(anytime)}</div>
  {/if}
{/if}

<style>
  .spoken {
    padding-left: 10px;
    border-left: 5px solid var(--action);
  }

  h2 {
    font-weight: 400;
    line-height: 1.2;
  }

  .exits {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(40%, 1fr));
    gap: var(--gap);
  }

  /* A drawing must not push the way on out of sight. */
  .pinned {
    position: sticky;
    bottom: calc(-1 * var(--pad));
    padding-block: 4px;
    background: var(--surface);
  }

  .pairs {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--gap);
  }
</style>
