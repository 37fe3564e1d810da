<!-- The card's notes and the pack's pages, read without leaving the call. -->
<script lang="ts">
  import { linesOf } from '$lib/call/next-step';
  import Words from '$lib/ui/Words.svelte';
  import { getScreen } from '../screen.svelte';
  import Answers from './Answers.svelte';
  import Stage from './Stage.svelte';

  /** Without a page, the notes are shown, or the first page if there are none. */
  let { page: wanted }: { page?: string } = $props();

  const screen = getScreen();
  const { person } = $derived(screen);
  const { pages } = screen.call.state.pack;
  const notes = $derived(linesOf(screen.call.state, 'notes'));
  const page = $derived(
    pages.find(({ id }) => id === wanted) ?? (notes.length > 0 ? undefined : pages[0])
  );
</script>

<Stage heading="Notes and guidance">
  <h2 tabindex="-1">{page?.title ?? 'Background to this card'}</h2>
  {#if page}
    {#if page.intro}<p><Words text={page.intro} {person} /></p>{/if}
    <dl class="stack">
      {#each page.rows as { id, term, text } (id)}
        <div>
          <dt><Words text={term} {person} /></dt>
          <dd><Words {text} {person} /></dd>
        </div>
      {/each}
    </dl>
  {:else}
    {#each notes as { id, text } (id)}<p><Words {text} {person} /></p>{/each}
  {/if}

  {#if page && notes.length > 0}
    <button class="row" onclick={() => screen.show({ name: 'reference' })}>
      Background to this card
    </button>
  {/if}
  {#each pages.filter((other) => other !== page) as { id, title } (id)}
    <button class="row" onclick={() => screen.show({ name: 'reference', page: id })}>
      {title}
    </button>
  {/each}

  {#snippet actions()}
    <Answers
      choices={[{ label: 'Return to the call', choose: () => screen.show({ name: 'step' }) }]}
    />
  {/snippet}
</Stage>

<style>
  dl > div {
    padding-top: var(--gap);
    border-top: 1px solid var(--line);
  }

  dt {
    font-weight: 700;
  }
</style>
