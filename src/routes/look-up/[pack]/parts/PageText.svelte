<script lang="ts">
  import type { Page } from '$lib/protocol/pack';
  import { ANYONE as person } from '$lib/reference/script-reading';
  import Words from '$lib/ui/Words.svelte';
  import Section from './Section.svelte';

  let { page }: { page: Page } = $props();
</script>

<Section>
  {#if page.intro}<p class="quiet"><Words text={page.intro} {person} /></p>{/if}
  {#each page.rows as { id, term, text } (id)}
    <dl id="{page.id}.{id}">
      <dt><strong><Words text={term} {person} /></strong></dt>
      <dd><Words {text} {person} /></dd>
    </dl>
  {/each}
</Section>
