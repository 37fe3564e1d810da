<!-- What the caller may bring up unasked, and other cards that the answers point to. -->
<script lang="ts">
  import { cardsToConsider, mentionsOnOffer, pausedScript } from '$lib/call/offers';
  import { getScreen } from '../screen.svelte';
  import Toggle from '../Toggle.svelte';

  const screen = getScreen();
  const { call } = screen;
  const mentions = $derived(mentionsOnOffer(call.state));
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
        Consider {card.id}
        {card.title}
      </button>
    {/each}
  </div>
{/if}
{#if mentions.length > 0}
  <section class="stack" aria-labelledby="mentions">
    <h3 id="mentions" class="caption">Tick if the caller mentions it</h3>
    <div class="cluster">
      {#each mentions as { id, label } (id)}
        {@const on = call.state.course.known(id) === 'yes'}
        <Toggle
          {label}
          {on}
          ontoggle={() => call.record({ kind: 'answered', fact: id, value: on ? 'no' : 'yes' })}
        />
      {/each}
    </div>
  </section>
{/if}

<style>
  section {
    margin-top: var(--gap);
    font-size: var(--small);
  }
</style>
