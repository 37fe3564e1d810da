<script lang="ts">
  import { setLine, type Language } from '$lib/authoring/languages/languages';
  import { readSheet, SHEET_LIMITS, SHEET_TOO_LARGE } from '$lib/authoring/languages/read-sheet';
  import { counted } from '$lib/basics/counts';
  import type { Original } from '$lib/call/translatable';
  import { afterPaint } from '$lib/device/after-paint';
  import { describeRowProblem } from '$lib/tables/table';
  import Form from '$lib/ui/Form.svelte';
  import { getEditing } from '../context';

  const SHOWN = 10;

  let { language, originals }: { language: Language; originals: Original[] } = $props();

  const { draft } = getEditing();
  let bytes = $state.raw<Uint8Array>();
  let failure = $state('');
  let done = $state('');
  let isReading = $state(false);
  let limit = $state(SHOWN);
  // Derived, so that the preview stays true if the draft changes while it is open.
  const reading = $derived(bytes && readSheet(bytes, language, originals));
  const problem = $derived(reading?.ok === false ? reading.problem : failure);
  const lines = (count: number) => counted(count, 'line');

  async function open(input: HTMLInputElement) {
    const [file] = input.files ?? [];
    if (!file) return;
    [bytes, failure, done, limit] = [undefined, '', '', SHOWN];
    isReading = true;
    await new Promise<void>(afterPaint);
    try {
      if (file.size > SHEET_LIMITS.bytes) failure = SHEET_TOO_LARGE;
      else bytes = new Uint8Array(await file.arrayBuffer());
    } catch {
      failure = 'The file could not be opened. Close it in other programs and try again.';
    }
    isReading = false;
    input.value = '';
  }

  async function take() {
    const changes = reading?.ok ? reading.value.changes : [];
    draft.edit(...changes.map(({ id, line }) => setLine(language, id, line)));
    done = `Imported ${lines(changes.length)}.`;
    bytes = undefined;
  }
</script>

<label class="stack">
  <strong>Import the translator’s spreadsheet</strong>
  <input type="file" onchange={({ currentTarget }) => open(currentTarget)} />
</label>
{#if isReading}<p role="status"><strong>Reading the file…</strong></p>{/if}
{#if problem}<p class="problem" role="alert">{problem} Nothing was changed.</p>{/if}
{#if done}<p role="status"><strong>{done}</strong></p>{/if}
{#if reading?.ok}
  {@const { changes, unchanged, blank, problems, notes } = reading.value}
  {@const rank = ({ line, was }: (typeof changes)[0]) => (line.numbersDiffer ? 0 : was ? 1 : 2)}
  <p role="status">
    <strong>{lines(changes.length)} to import.</strong>
    {unchanged} unchanged, {blank} empty, {problems.length} left out.
  </p>
  {#each notes as note (note)}<p>{note}</p>{/each}
  {#each problems.slice(0, limit) as one (one)}<p class="problem">
      {describeRowProblem(one)}
    </p>{/each}
  {#each changes.toSorted((a, b) => rank(a) - rank(b)).slice(0, limit) as { row, line, was } (row)}
    <div class="change">
      <p class="caption">Row {row}: {line.from}</p>
      <p lang={language.language} dir={language.direction}>{line.text}</p>
      {#if was}<p class="quiet">In place of: <bdi lang={language.language}>{was}</bdi></p>{/if}
      {#if line.numbersDiffer}<p class="problem">Numbers differ: {line.numbersDiffer}</p>{/if}
    </div>
  {/each}
  <div class="cluster">
    {#if changes.length > 0}
      <Form action="Import {lines(changes.length)}" working="Importing…" submit={take} />
    {/if}
    {#if Math.max(changes.length, problems.length) > limit}
      <button onclick={() => (limit *= 10)}>Show more</button>
    {/if}
    <button onclick={() => (bytes = undefined)}>Cancel</button>
  </div>
{/if}

<style>
  input {
    font-size: var(--body);
  }

  .change {
    padding-top: var(--gap);
    border-top: 1px solid var(--line);
  }
</style>
