<script lang="ts">
  import { optionsOf } from '$lib/protocol/input/answer';
  import { cardOf, factOf, scriptOf } from '$lib/protocol/lookup';
  import type { Fact, FlowItem, Pack } from '$lib/protocol/pack';
  import { cardTopic, scriptTopic } from '$lib/reference/contents';
  import { clauseOfItem } from '$lib/reference/describe-condition';
  import { ANYONE as person } from '$lib/reference/script-reading';
  import Words from '$lib/ui/Words.svelte';
  import Section from './Section.svelte';
  import TopicLink from './TopicLink.svelte';
  import When from './When.svelte';

  let { pack, items }: { pack: Pack; items: FlowItem[] } = $props();

  const questions = $derived<FlowItem[]>(items.filter(({ kind }) => kind === 'ask'));

  function answersTo(fact: Fact): string {
    if (fact.type === 'number') return `in ${fact.unit}`;
    const labels = optionsOf(fact).map(({ label }) => label);
    return (fact.type === 'several' ? 'any of ' : '') + labels.join(' / ');
  }
</script>

{#snippet question(fact: Fact)}
  {@const answers = answersTo(fact)}
  {#if fact.ask}<p><Words text={fact.ask} {person} /></p>{/if}
  {#if fact.prompt}<p class="quiet"><em><Words text={fact.prompt} {person} /></em></p>{/if}
  <!-- Conditions call the answer by this label. -->
  <p class="quiet answers">{fact.label}{answers && `: ${answers}`}</p>
{/snippet}

{#if items.length > 0}
  <Section title="Questions">
    {#each items as item, at (at)}
      <div class="item">
        <strong class="figures quiet">{questions.indexOf(item) + 1 || ''}</strong>
        <div class="stack">
          <When clause={clauseOfItem(pack, item)} />
          {#if item.kind === 'ask'}
            {@render question(factOf(pack, item.fact))}
          {:else if item.kind === 'say'}
            <p class="caption">Say at once</p>
            <p><Words text={item.line.text} {person} /></p>
          {:else if item.kind === 'script'}
            <p class="caption">Follow this script, then carry on</p>
            <TopicLink topic={scriptTopic(pack, scriptOf(pack, item.script))} />
          {:else if item.kind === 'arrest'}
            <p class="problem">Treat as a cardiac arrest</p>
            <TopicLink topic={scriptTopic(pack, scriptOf(pack, pack.arrest.script))} />
          {:else if item.kind === 'choose'}
            <p class="caption">Pick another card</p>
            <p><Words text={item.prompt} {person} /></p>
          {:else}
            <p class="caption">
              {item.kind === 'jump' ? 'Leave this card for' : 'Ask these questions, then come back'}
            </p>
            <TopicLink topic={cardTopic(pack, cardOf(pack, item.card))} />
          {/if}
        </div>
      </div>
    {/each}
  </Section>
{/if}

<style>
  .item {
    display: grid;
    grid-template-columns: 1.75em minmax(0, 1fr);
    align-items: baseline;
  }

  .stack {
    gap: calc(var(--gap) / 4);
  }

  .answers {
    font-size: var(--small);
  }
</style>
