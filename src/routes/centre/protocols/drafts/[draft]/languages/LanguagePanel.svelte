<script lang="ts">
  import { stateOf, type Language } from '$lib/authoring/languages/languages';
  import { writeSheet } from '$lib/authoring/languages/write-sheet';
  import type { Original } from '$lib/call/translatable';
  import { saveFile } from '$lib/device/save-file';
  import Download from '@lucide/svelte/icons/download';
  import { getEditing } from '../context';
  import ImportSheet from './ImportSheet.svelte';
  import LineList from './LineList.svelte';
  import { unsavedLines } from './unsaved-lines';

  let { language, originals }: { language: Language; originals: Original[] } = $props();

  const { draft } = getEditing();
  const first = $derived(originals.filter(({ isFirst }) => isFirst));
  const count = (lines: Original[], state: string) =>
    lines.filter((one) => stateOf(language, one) === state).length;
  const outdated = $derived(count(originals, 'Outdated'));
  const unsaved = $derived(unsavedLines(draft.id, language.language));
  let saved = $state('');
  let isListed = $state(false);
  let isRemoving = $state(false);

  function download() {
    const name = `translation-${language.language}.csv`;
    saved = saveFile(new File([writeSheet(language, originals)], name, { type: 'text/csv' }));
  }

  function remove() {
    unsaved.dropAll();
    draft.edit({ remove: { file: language.file, path: [] } });
  }
</script>

{#snippet progress(title: string, lines: Original[])}
  {@const done = count(lines, 'Translated')}
  <p>{title}: <strong class="figures">{done} of {lines.length}</strong></p>
  <progress aria-label={title} value={done} max={lines.length}></progress>
{/snippet}

<section class="panel stack" aria-label={language.name}>
  <h2 lang={language.language}>{language.name}</h2>
  {@render progress('Every call and CPR', first)}
  {@render progress('All lines', originals)}
  {#if outdated > 0}
    <p class="problem">{outdated} outdated, because the original has changed.</p>
  {/if}

  <div class="cluster">
    <button onclick={download}><Download size={20} />Spreadsheet for the translator</button>
    <button onclick={() => (isRemoving = !isRemoving)}>
      {isRemoving ? 'Keep it' : 'Remove the language'}
    </button>
    {#if isRemoving}
      <button class="problem" onclick={remove}>Remove it and all its lines</button>
    {/if}
  </div>
  {#if saved}<p role="status">{saved}</p>{/if}
  <ImportSheet {language} {originals} />
  <details bind:open={isListed}>
    <summary class="button row">
      Read or correct lines
      {#if unsaved.count() > 0}<span class="problem figures">{unsaved.count()} not saved</span>{/if}
    </summary>
    {#if isListed}<LineList {language} {originals} />{/if}
  </details>
</section>

<style>
  progress {
    width: 100%;
    accent-color: var(--action);
  }
</style>
