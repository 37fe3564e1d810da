<script lang="ts">
  import { setLine, type Language } from '$lib/authoring/languages/languages';
  import { readLine } from '$lib/authoring/languages/typed-line';
  import type { Original } from '$lib/call/translatable';
  import { numberDifference } from '$lib/protocol/translation/numbers';
  import Field from '$lib/ui/Field.svelte';
  import Form from '$lib/ui/Form.svelte';
  import { getEditing } from '../context';
  import { unsavedLines, type TypedLine } from './unsaved-lines';

  let { language, one, ondone }: { language: Language; one: Original; ondone: () => void } =
    $props();

  const { draft } = getEditing();
  const unsaved = $derived(unsavedLines(draft.id, language.language));
  const held = $derived(language.lines[one.id]);
  const saved = $derived({ text: held?.text ?? '', why: '' });
  const { text, why } = $derived(unsaved.get(one.id) ?? saved);

  function type(change: Partial<TypedLine>) {
    const typed = { text, why, ...change };
    if (typed.text === saved.text && !typed.why) unsaved.drop(one.id);
    else unsaved.keep(one.id, typed);
  }

  function close() {
    unsaved.drop(one.id);
    ondone();
  }

  async function save() {
    const line = readLine(one, text, why);
    if (!line.ok) throw new Error(line.problem);
    draft.edit(setLine(language, one.id, line.value));
    close();
  }

  function remove() {
    draft.edit(setLine(language, one.id));
    close();
  }
</script>

<Form action="Save the line" submit={save}>
  {#if held && held.from !== one.original}<p>It was translated from: “{held.from}”</p>{/if}
  {#if held?.numbersDiffer}<p>Its numbers differ on purpose: {held.numbersDiffer}</p>{/if}
  <label class="stack">
    <strong>Translation</strong>
    <textarea
      {@attach (field: HTMLElement) => field.focus()}
      rows="3"
      lang={language.language}
      dir={language.direction}
      bind:value={() => text, (text) => type({ text })}></textarea>
  </label>
  {#if text && numberDifference(one.original, text)}
    <Field
      label="Why the numbers differ"
      required={false}
      bind:value={() => why, (why) => type({ why: String(why) })}
    />
  {/if}
</Form>
{#if unsaved.get(one.id)}<button onclick={close}>Discard what I typed</button>{/if}
{#if held}<button onclick={remove}>Remove this translation</button>{/if}
