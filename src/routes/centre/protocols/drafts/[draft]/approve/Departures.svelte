<script lang="ts">
  import { decisionOn, fingerprintOf, undecided } from '$lib/authoring/approval';
  import type { Departure, Pack } from '$lib/protocol/pack';
  import { DEPARTURE_KINDS } from '$lib/reference/departures';
  import { getEditing } from '../context';
  import Decide from './Decide.svelte';

  let { pack }: { pack: Pack } = $props();

  const { draft } = getEditing();
  const open = $derived(undecided(pack, draft.decisions));
  const groups = $derived(
    Object.entries(DEPARTURE_KINDS)
      .map(([kind, words]) => ({
        kind,
        words,
        all: pack.departures.filter((one) => one.kind === kind)
      }))
      .filter(({ all }) => all.length > 0)
  );

  function accept(departures: Departure[]) {
    draft.decide(
      ...departures.map((one) => ({
        departure: one.id,
        of: fingerprintOf(one),
        verdict: 'accepted' as const,
        note: ''
      }))
    );
  }
</script>

{#each groups as { kind, words, all } (kind)}
  {@const left = all.filter((one) => open.includes(one)).length}
  {@const untouched = all.filter((one) => !decisionOn(one, draft.decisions))}
  {@const progress = left > 0 ? `${left} of ${all.length} to go` : `All ${all.length} decided`}
  <details>
    <summary class="button row">
      <strong>{words}</strong>
      {progress}
    </summary>
    <div class="stack">
      {#each all as departure (departure.id)}<Decide {pack} {departure} />{/each}
      <!-- This stays when its button goes, so the focus does not fall back to the top of the list. -->
      <div class="stack">
        <!-- An open question is there because it needs a director's own answer. -->
        {#if kind !== 'open-question' && untouched.length > 1}
          <button onclick={() => accept(untouched)}>
            I have read these {untouched.length}: accept them
          </button>
        {:else}
          <p class="quiet">{progress}.</p>
        {/if}
      </div>
    </div>
  </details>
{/each}

<style>
  summary + * {
    padding-block: var(--gap);
  }
</style>
