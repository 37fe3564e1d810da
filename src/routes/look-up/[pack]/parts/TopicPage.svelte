<!-- The frame of one card, script or page. -->
<script lang="ts">
  import type { Pack } from '$lib/protocol/pack';
  import { packHref, topicName, type Topic } from '$lib/reference/contents';
  import PackLabel from '$lib/ui/PackLabel.svelte';
  import Page from '$lib/ui/Page.svelte';
  import Printer from '@lucide/svelte/icons/printer';
  import Star from '@lucide/svelte/icons/star';
  import { untrack, type Snippet } from 'svelte';
  import { shelf } from '../shelf.svelte';
  import Sheet from './Sheet.svelte';

  interface Props {
    pack: Pack;
    topic: Topic;
    shortcuts?: Snippet;
    actions?: Snippet;
    children: Snippet;
  }
  let { pack, topic, shortcuts, actions, children }: Props = $props();

  const { href } = $derived(topic);
  const isFavourite = $derived(shelf.favourites.includes(href));
  $effect(() => {
    const opened = href;
    untrack(() => shelf.noteOpened(opened));
  });
</script>

<Page title={topicName(topic)} up={{ href: packHref(pack), label: 'Look up' }}>
  <div class="cluster screen-only">
    {@render shortcuts?.()}
    <button
      class="favourite"
      aria-label="Favourite"
      aria-pressed={isFavourite}
      onclick={() => shelf.toggleFavourite(href)}
    >
      <Star fill={isFavourite ? 'currentColor' : 'none'} />
      {#if !shortcuts}Favourite{/if}
    </button>
  </div>
  {#key href}
    <Sheet {pack} title={topicName(topic)} tab={topic.kind}>{@render children()}</Sheet>
  {/key}
  <div class="stack screen-only">
    <div class="cluster">
      <button onclick={() => print()}><Printer />Print</button>
      {@render actions?.()}
    </div>
    <PackLabel {pack} />
  </div>
</Page>

<style>
  .favourite {
    margin-left: auto;
  }
</style>
