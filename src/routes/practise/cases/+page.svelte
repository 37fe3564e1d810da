<script lang="ts">
  import { goto } from '$app/navigation';
  import { cardName } from '$lib/protocol/card-name';
  import Page from '$lib/ui/Page.svelte';

  let { data } = $props();

  function takeAny() {
    const chosen = data.cases[Math.floor(Math.random() * data.cases.length)];
    if (chosen) void goto(`/practise/call?case=${chosen.id}`);
  }
</script>

<Page title="Practice calls" up={{ href: '/practise', label: 'Practise' }}>
  <p>
    Take a simulated caller through the real call screen, on {data.pack.name}. End the call to see
    your debrief. Nothing enters the call log.
  </p>

  {#if data.cases.length > 0}
    <button class="primary" onclick={takeAny}>Take any call</button>
    <section class="stack" aria-labelledby="callers">
      <h2 id="callers">Choose a caller</h2>
      <p class="caption">These cases are model-labelled. No clinician has reviewed them.</p>
      {#each data.cases as { id, opening } (id)}
        <a class="button row" href="/practise/call?case={id}">“{opening}”</a>
      {/each}
    </section>
  {/if}

  <section class="stack" aria-labelledby="drills">
    <h2 id="drills">Drill a card</h2>
    <p class="caption">Each drill is made from one of the card’s own criteria.</p>
    {#each data.pack.cards as card (card.id)}
      <a class="button row" href="/practise/call?card={encodeURIComponent(card.id)}">
        {cardName(card)}
      </a>
    {/each}
  </section>
</Page>

<style>
  .row {
    padding-block: var(--gap);
  }
</style>
