<script lang="ts">
  import { cardTopic } from '$lib/reference/contents';
  import CardText from '../../parts/CardText.svelte';
  import DeparturesHere from '../../parts/DeparturesHere.svelte';
  import TopicPage from '../../parts/TopicPage.svelte';

  let { data } = $props();
  const { pack, card } = $derived(data);
  const practice = $derived(new URLSearchParams({ card: card.id, pack: pack.id }));
</script>

<TopicPage {pack} topic={cardTopic(pack, card)}>
  {#snippet shortcuts()}
    {#if card.determinants.length > 0}<a class="button" href="#criteria">Criteria</a>{/if}
    {#if card.instructions.length > 0}<a class="button" href="#instructions">Instructions</a>{/if}
  {/snippet}
  <CardText {pack} {card} hasAnchors />
  <DeparturesHere {pack} id={card.id} />
  {#snippet actions()}
    <a class="button" href="/practise/call?{practice}">Practise this card</a>
  {/snippet}
</TopicPage>
