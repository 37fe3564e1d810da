<script lang="ts">
  import { cardOf, scriptOf, topLevel } from '$lib/protocol/lookup';
  import type { Pack } from '$lib/protocol/pack';
  import { cardTopic, scriptTopic } from '$lib/reference/contents';
  import { clauseOf } from '$lib/reference/describe-condition';
  import LevelBadge from '$lib/ui/LevelBadge.svelte';
  import Criteria from './Criteria.svelte';
  import Offers from './Offers.svelte';
  import Questions from './Questions.svelte';
  import Section from './Section.svelte';
  import TopicLink from './TopicLink.svelte';
  import When from './When.svelte';

  let { pack }: { pack: Pack } = $props();

  const { entry, arrest } = $derived(pack);
  const cards = $derived(
    entry.consider.map(({ card, when }) => ({ when, topic: cardTopic(pack, cardOf(pack, card)) }))
  );
</script>

<Section title="Cardiac arrest, at any point">
  <div class="stack">
    <When clause={clauseOf(pack, arrest.when)} />
    <p><LevelBadge level={topLevel(pack)} /> <strong>{arrest.label}</strong></p>
    <TopicLink topic={scriptTopic(pack, scriptOf(pack, arrest.script))} showsKind />
    <TopicLink topic={cardTopic(pack, cardOf(pack, arrest.card))} showsKind />
  </div>
  {#if arrest.secondPatient}
    {@const { when, second, script } = arrest.secondPatient}
    <div class="stack">
      <When clause={clauseOf(pack, when)} />
      <p>Find out who is not breathing. {second}:</p>
      <TopicLink topic={scriptTopic(pack, scriptOf(pack, script))} showsKind />
    </div>
  {/if}
</Section>
<Questions {pack} items={entry.questions} />
<Criteria {pack} rows={entry.determinants} />
<Offers {pack} title="Cards to consider" offers={cards} />
