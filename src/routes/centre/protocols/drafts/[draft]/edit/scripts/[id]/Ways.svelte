<!-- A step's buttons or routes, or the buttons at any step. -->
<script lang="ts">
  import { firstTest, writeCondition } from '$lib/authoring/conditions';
  import { factsIn } from '$lib/authoring/facts';
  import { within, type Spot } from '$lib/authoring/outline';
  import { freeExitId, removeWay, waysIn } from '$lib/authoring/script-ways';
  import { getEditing } from '../../../context';
  import Adder from '../../../fields/Adder.svelte';
  import Choice from '../../../fields/Choice.svelte';
  import { factOptions } from '../../../fields/fact-options';
  import NewWords from '../../../fields/NewWords.svelte';
  import { plain } from '../../../fields/plain';
  import Summary from '../../../fields/Summary.svelte';
  import Folds from '../../../fields/Folds.svelte';
  import { placeOf } from './places';
  import WayForm from './WayForm.svelte';

  let { script, list }: { script: Spot; list: Spot } = $props();

  const { draft } = getEditing();
  const what = $derived(list.path.at(-1) === 'routes' ? 'route' : 'button');
  const ways = $derived(waysIn(draft.source, list));
  const facts = $derived(factsIn(draft.source, draft.outline));
  let opened = $state<string>();

  /** Until it is led elsewhere it stays on its step, so that it cannot end the care by accident. */
  function addButton(label: string) {
    const to = list.path.at(-2) ?? draft.at(within(script, 'start'));
    opened = freeExitId(draft.source, script, label);
    draft.edit({ set: within(list, opened), value: { label, to } });
  }

  /** It starts as a copy of the last route, just above it, and so changes no call yet. */
  function addRoute(id: string) {
    const [fact, at] = [facts.get(id), ways.length - 1];
    if (!fact) return;
    const last = draft.at(within(list, at)) as object;
    draft.edit({
      insert: within(list, at),
      value: { when: writeCondition(firstTest(fact)), ...last }
    });
    opened = String(at);
  }
</script>

<Folds
  items={ways}
  {what}
  bind:opened
  move={({ spot }, to) => draft.edit({ move: spot, to })}
  remove={(way) => draft.edit(...removeWay(draft.source, way))}
>
  {#snippet summary(way)}
    {@const name = plain(way.label) || (way.when ? 'Go' : 'Otherwise')}
    <Summary text="{name} → {placeOf(draft, script, way)}" when={way.when} />
  {/snippet}
  {#snippet body(way)}<WayForm {script} {way} />{/snippet}
</Folds>
<Adder label="Add a {what}">
  {#snippet children(close)}
    {@const add = (given: string) => {
      (what === 'route' ? addRoute : addButton)(given);
      close();
    }}
    {#if what === 'route'}
      <Choice label="It depends on" options={factOptions(facts, [])} choose={add} />
    {:else}
      <NewWords label="Label of the new button" {add} />
    {/if}
  {/snippet}
</Adder>
