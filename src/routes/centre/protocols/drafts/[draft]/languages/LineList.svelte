<script lang="ts">
  import { stateOf, type Language } from '$lib/authoring/languages/languages';
  import { searchable } from '$lib/call/summary';
  import type { Original } from '$lib/call/translatable';
  import { plainLetters } from '$lib/protocol/letters';
  import { faultOf } from '$lib/protocol/translation/faults';
  import Field from '$lib/ui/Field.svelte';
  import { getEditing } from '../context';
  import LineForm from './LineForm.svelte';
  import { unsavedLines } from './unsaved-lines';

  const PAGE = 20;
  const FILTERS = [
    'All',
    'Not saved',
    'Missing',
    'Outdated',
    'Translated',
    'Numbers differ',
    'Faulty'
  ];

  let { language, originals }: { language: Language; originals: Original[] } = $props();

  const { draft } = getEditing();
  const unsaved = $derived(unsavedLines(draft.id, language.language));
  let list: HTMLElement;
  let query = $state('');
  let filter = $state('All');
  let limit = $state(PAGE);
  let opened = $state('');

  const plain = (text: string) => plainLetters(searchable(text)).replaceAll('*', '');

  function marksOf(one: Original): string[] {
    const line = language.lines[one.id];
    return [
      ...(unsaved.get(one.id) ? ['Not saved'] : []),
      stateOf(language, one),
      ...(line?.numbersDiffer ? ['Numbers differ'] : []),
      ...(line && faultOf(one.id, line) ? ['Faulty'] : [])
    ];
  }

  const found = $derived(
    originals.filter((one) => {
      const words = plain(`${one.where} ${one.original} ${language.lines[one.id]?.text ?? ''}`);
      // A line does not leave the list while someone types in it.
      const fits =
        ['All', ...marksOf(one)].includes(filter) || (filter === 'Not saved' && one.id === opened);
      return fits && words.includes(plain(query.trim()));
    })
  );

  function close() {
    list.querySelector<HTMLElement>('[aria-expanded=true]')?.focus();
    opened = '';
  }
</script>

<div class="stack" bind:this={list}>
  <Field label="Find a line" type="search" dir="auto" required={false} bind:value={query} />
  <Field label="Show" options={FILTERS.map((one) => [one, one])} bind:value={filter} />
  {#each found.slice(0, limit) as one (one.id)}
    {@const line = language.lines[one.id]}
    <button
      class="row"
      aria-expanded={opened === one.id}
      onclick={() => (opened = opened === one.id ? '' : one.id)}
    >
      <span class="stack">
        <span class="caption">{marksOf(one).join(' · ')} · {one.where}</span>
        {one.original}
        {#if line}<strong lang={language.language} dir={language.direction}>
            {line.text}
          </strong>{/if}
      </span>
    </button>
    {#if opened === one.id}<LineForm {language} {one} ondone={close} />{/if}
  {:else}
    <p class="quiet">No line matches.</p>
  {/each}
  {#if found.length > limit}<button onclick={() => (limit += 5 * PAGE)}>Show more</button>{/if}
</div>

<style>
  div {
    margin-top: var(--gap);
  }

  span.stack {
    flex: 1;
    gap: 2px;
    padding-block: 4px;
  }

  strong {
    text-align: start;
  }
</style>
