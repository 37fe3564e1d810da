<!-- A list in which one entry at a time is added, changed or removed. -->
<script lang="ts" generics="Entry extends { id: string }">
  import { randomId } from '$lib/device/ids';
  import Form from '$lib/ui/Form.svelte';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    noun: string;
    entries: Entry[];
    blank: Omit<Entry, 'id'>;
    /** The entry that is open, which `fields` edits. */
    open?: Entry;
    save: (change: (latest: Entry[]) => Entry[]) => Promise<void>;
    line: Snippet<[Entry]>;
    fields: Snippet;
  }
  let { title, noun, entries, blank, open = $bindable(), save, line, fields }: Props = $props();

  const others = (latest: Entry[]) => latest.filter(({ id }) => id !== open?.id);
  const show = (entry: Entry) => (open = structuredClone(entry));
</script>

<section class="stack" aria-label={title}>
  <h2>{title}</h2>
  {#if open}
    {@const entry = open}
    <div
      class="panel stack"
      {@attach (panel) => panel.querySelector<HTMLElement>('input, select')?.focus()}
    >
      <Form action="Save the {noun}" submit={() => save((latest) => [...others(latest), entry])}>
        {@render fields()}
      </Form>
      {#if entries.some(({ id }) => id === entry.id)}
        <details>
          <summary class="button row">Remove it</summary>
          <Form action="Remove the {noun}" submit={() => save(others)} />
        </details>
      {/if}
      <button onclick={() => (open = undefined)}>Cancel</button>
    </div>
  {:else}
    {#each entries as entry (entry.id)}
      <button class="row" onclick={() => show(entry)}><span>{@render line(entry)}</span></button>
    {/each}
    <button onclick={() => show({ ...blank, id: randomId(8) } as Entry)}>
      Add {noun === 'alert' ? 'an' : 'a'}
      {noun}
    </button>
  {/if}
</section>

<style>
  span {
    display: grid;
    gap: 2px;
    padding-block: 4px;
  }
</style>
