<script lang="ts">
  import {
    cardsByGroup,
    cardTopic,
    chaptersOf,
    departuresTopic,
    entryTopic,
    packHref,
    pagesOf,
    pageTopic,
    scriptTopic,
    topicName
  } from '$lib/reference/contents';
  import Page from '$lib/ui/Page.svelte';
  import Printer from '@lucide/svelte/icons/printer';
  import CardText from '../parts/CardText.svelte';
  import EntryText from '../parts/EntryText.svelte';
  import PageText from '../parts/PageText.svelte';
  import ScriptText from '../parts/ScriptText.svelte';
  import Section from '../parts/Section.svelte';
  import Sheet from '../parts/Sheet.svelte';

  let { data } = $props();
  const { pack } = $derived(data);
</script>

<Page title="Flip cards" up={{ href: packHref(pack), label: 'Look up' }}>
  <div class="panel stack screen-only">
    <h2>{pack.name} on paper</h2>
    <p>
      For when the battery dies: the contents, the questions for every caller, {pack.cards.length}
      cards, {Object.keys(pack.scripts).length} scripts and the guidance. Each starts a new page, and
      every page names the pack’s version and approval.
    </p>
    <p class="quiet">Departures from the source are printed from their own page.</p>
    <button class="primary" onclick={() => print()}><Printer />Print</button>
  </div>

  <div class="sheets">
    <Sheet {pack} title="Contents">
      {#each chaptersOf(pack) as { title, topics }, at (at)}
        <Section {title}>
          <ul>
            {#each topics.filter(({ href }) => href !== departuresTopic(pack).href) as topic (topic.href)}
              <li>{topicName(topic)}</li>
            {/each}
          </ul>
        </Section>
      {/each}
      <Section title="Source">
        <p>{pack.source.title}. {pack.source.by}. {pack.source.terms}</p>
      </Section>
    </Sheet>
    <Sheet {pack} title={entryTopic(pack).title}><EntryText {pack} /></Sheet>
    {#each cardsByGroup(pack) as { title: tab, cards }, at (at)}
      {#each cards as card (card.id)}
        <Sheet {pack} {tab} title={topicName(cardTopic(pack, card))}>
          <CardText {pack} {card} />
        </Sheet>
      {/each}
    {/each}
    {#each Object.values(pack.scripts) as script (script.id)}
      <Sheet {pack} tab="Script" title={topicName(scriptTopic(pack, script))}>
        <ScriptText {pack} {script} />
      </Sheet>
    {/each}
    {#each pagesOf(pack) as page (page.id)}
      <Sheet {pack} tab="Guidance" title={pageTopic(pack, page).title}><PageText {page} /></Sheet>
    {/each}
  </div>
</Page>

<style>
  /* The browser's own preview shows them as they will be. */
  @media screen {
    .sheets {
      display: none;
    }
  }
</style>
