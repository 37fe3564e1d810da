<script lang="ts">
  import { typedAnswer } from '$lib/call/findings';
  import { cardsToConsider } from '$lib/call/offers';
  import type { Card } from '$lib/protocol/pack';
  import { cardFinder } from '$lib/protocol/search';
  import { getScreen } from '../screen.svelte';
  import Speech from './Speech.svelte';
  import Stage from './Stage.svelte';

  const SUGGESTIONS = 4;

  let { prompt = 'Pick the card for the main problem.' }: { prompt?: string } = $props();

  const screen = getScreen();
  const { call } = screen;
  const { pack } = call.state;
  const find = cardFinder(pack);

  const query = $derived(call.draft(':card') ?? '');
  const best = $derived.by(() => {
    if (query.trim()) return find(query).slice(0, 2 * SUGGESTIONS);
    const fromWords = find(typedAnswer(call.state, 'complaint')).slice(0, SUGGESTIONS - 1);
    return [...new Set([...cardsToConsider(call.state), ...fromWords])];
  });

  function choose(card: Card | undefined) {
    if (!card) return;
    call.setDraft(':card', undefined);
    screen.act({ kind: 'card-chosen', card: card.id });
  }
</script>

{#snippet list(title: string, cards: Card[], isBest = false)}
  <section class="stack" aria-label={title}>
    <h3 class="caption">{title}</h3>
    <div class="cards">
      {#each cards as card (card.id)}
        <button class="row" class:best={isBest} onclick={() => choose(card)}>
          <span class="caption figures">{card.id}</span>
          {card.title}
        </button>
      {/each}
    </div>
  </section>
{/snippet}

<Stage heading="Cards">
  <Speech {prompt} />
  <input
    type="search"
    aria-label="Find a card"
    placeholder="Type a word or a number"
    autocomplete="off"
    data-focus={matchMedia('(pointer: fine)').matches ? '' : undefined}
    bind:value={() => query, (text) => call.setDraft(':card', text)}
    onkeydown={({ key }) => key === 'Enter' && query.trim() && choose(best[0])}
  />
  {#if best.length > 0}
    {@render list(query.trim() ? 'Best matches' : 'Suggested', best, true)}
  {:else if query.trim()}
    <p role="status">No card matches. Pick one below.</p>
  {/if}
  {#each Object.entries(pack.groups) as [group, title] (group)}
    {@render list(
      title,
      pack.cards.filter((card) => card.group === group)
    )}
  {/each}
</Stage>

<style>
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 13rem), 1fr));
    gap: var(--gap);
  }

  .caption.figures {
    min-width: 2rem;
  }

  .best {
    min-height: var(--answer);
    border: 2px solid var(--action);
    background: var(--chosen);
    font-weight: 600;
  }
</style>
