<!-- A list whose rows are summaries that open, one at a time, and can be moved and removed. -->
<script lang="ts" generics="Item extends { key: string }">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { tick, type Snippet } from 'svelte';

  interface Props {
    items: Item[];
    /** Names one of them on its buttons. */
    what?: string;
    opened?: string;
    summary: Snippet<[Item, number]>;
    body: Snippet<[Item, number]>;
    move?: (item: Item, to: number) => void;
    /** It throws the reason why not. */
    remove?: (item: Item) => void;
    canRemove?: (item: Item) => boolean;
  }
  let {
    items,
    what,
    opened = $bindable(),
    summary,
    body,
    move,
    remove,
    canRemove
  }: Props = $props();

  let list = $state<HTMLElement>();
  let problem = $state('');

  function toggle(event: Event, { key }: Item) {
    event.preventDefault();
    opened = opened === key ? undefined : key;
    problem = '';
  }

  /** Makes a change after which the row is at `to`, or has gone. */
  async function change(make: () => void, to: number, isKept: boolean) {
    try {
      make();
    } catch (cause) {
      problem = (cause as Error).message;
      return;
    }
    problem = '';
    opened = isKept ? items[to]?.key : undefined;
    await tick();
    list?.children[Math.min(to, items.length - 1)]?.querySelector('summary')?.focus();
  }
</script>

<ol class="stack" bind:this={list}>
  {#each items as item, at (item.key)}
    {@const shift = (to: number) => change(() => move?.(item, to), to, true)}
    <li>
      <details open={opened === item.key}>
        <summary class="button row" onclick={(event) => toggle(event, item)}>
          {@render summary(item, at)}
        </summary>
        {#if opened === item.key}
          <div class="body stack">
            {@render body(item, at)}
            {#if problem}<p class="problem" role="alert">{problem}</p>{/if}
            {#if move || remove}
              <div class="cluster">
                {#if move}
                  <button disabled={at === 0} onclick={() => shift(at - 1)}>
                    <ArrowUp size={20} />Move up
                  </button>
                  <button disabled={at === items.length - 1} onclick={() => shift(at + 1)}>
                    <ArrowDown size={20} />Move down
                  </button>
                {/if}
                {#if remove}
                  <button
                    disabled={canRemove?.(item) === false}
                    onclick={() => change(() => remove(item), at, false)}
                  >
                    <Trash2 size={20} />{what ? `Remove this ${what}` : 'Remove'}
                  </button>
                {/if}
              </div>
            {/if}
          </div>
        {/if}
      </details>
    </li>
  {/each}
</ol>

<style>
  ol {
    gap: 4px;
  }

  details[open] {
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: 0 0 0 2px var(--action);
  }

  details[open] > summary {
    border-color: transparent;
  }

  .body {
    gap: 14px;
    padding: var(--gap) 14px 14px;
  }
</style>
