<!-- What the caller may bring up unasked, and other cards that the answers point to. -->
<script lang="ts">
  import { cardsToConsider, mentionsOnOffer, pausedScript } from '$lib/call/offers';
  import { cardName } from '$lib/protocol/card-name';
  import { getScreen } from '../screen.svelte';
  import Mentions from '../Mentions.svelte';

  const screen = getScreen();
  const { call } = screen;
  const mentions = $derived(screen.isWide ? [] : mentionsOnOffer(call.state));
  const cards = $derived(call.state.course.primary ? cardsToConsider(call.state) : []);
  const paused = $derived(pausedScript(call.state));
</script>

{#if paused}
  <button
    class:primary={call.state.walk.beat !== 'off'}
    onclick={() => screen.act({ kind: 'script-resumed' })}
  >
    Return to {paused.title}
  </button>
{/if}

{#if cards.length > 0}
  <div class="cluster">
    {#each cards as card (card.id)}
      <button onclick={() => screen.act({ kind: 'card-chosen', card: card.id })}>
        Consider {cardName(card)}
      </button>
    {/each}
  </div>
{/if}
{#if mentions.length > 0}
  <details>
    <summary class="button plain">Caller mentioned something else…</summary>
    <Mentions facts={mentions} />
  </details>
{/if}

<style>
  summary {
    padding: 0;
    color: var(--action);
    font-size: var(--small);
  }
</style>
