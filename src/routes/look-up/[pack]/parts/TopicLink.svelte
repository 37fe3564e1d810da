<script lang="ts">
  import type { Result } from '$lib/reference/find';
  import { ANYONE } from '$lib/reference/script-reading';
  import Words from '$lib/ui/Words.svelte';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';

  interface Props {
    topic: Result;
    /** For a list in which a card and a script may have the same title. */
    showsKind?: boolean;
    isInline?: boolean;
  }
  let { topic, showsKind = false, isInline = false }: Props = $props();
</script>

<a class="button row" class:inline={isInline} href={topic.href}>
  {#if topic.number}<span class="caption figures">{topic.number}</span>{/if}
  <span class="title">
    {topic.title}
    {#if topic.excerpt}
      <span class="excerpt quiet"><Words text={topic.excerpt} person={ANYONE} /></span>
    {/if}
  </span>
  {#if showsKind}<span class="caption figures kind">{topic.kind}</span>{/if}
  <span class="arrow screen-only"><ChevronRight size={18} /></span>
</a>

<style>
  a {
    padding-right: var(--gap);
  }

  .inline {
    width: auto;
  }

  .title {
    flex: 1;
    font-weight: 600;
  }

  .excerpt {
    display: block;
    margin: 2px 0 4px;
    font-size: var(--small);
    font-weight: 400;
  }

  .arrow {
    color: var(--action);
    line-height: 0;
  }

  @media print {
    a {
      padding: 0;
      border: 0;
    }

    .title {
      flex: initial;
      text-decoration: underline;
    }

    .figures:not(.kind) {
      color: inherit;
      font-size: inherit;
    }
  }
</style>
