<script lang="ts">
  import type { Person } from '$lib/protocol/wording';
  import Words from '../Words.svelte';
  import type { Box, Jump } from './flow';

  interface Props {
    box: Box;
    person: Person;
    isCurrent: boolean;
    onwalk?: () => void;
    /** What a tap on this jump does, if anything. */
    follow: (jump: Jump) => (() => void) | undefined;
  }
  let { box, person, isCurrent, onwalk, follow }: Props = $props();
</script>

{#snippet words()}
  <span class="caption">{box.caption}{isCurrent ? ' · You are here' : ''}</span>
  {#if box.text}<span><Words text={box.text} {person} /></span>{/if}
{/snippet}

{#snippet way({ label, place }: Jump)}
  <span>{label} <strong>→&nbsp;{place}</strong></span>
{/snippet}

<div class="box {box.kind}" aria-current={isCurrent ? 'step' : undefined}>
  {#if onwalk}
    <button class="part" onclick={onwalk}>{@render words()}</button>
  {:else}
    <p class="part">{@render words()}</p>
  {/if}
  {#each box.jumps as jump, at (at)}
    {@const onclick = follow(jump)}
    {#if onclick}
      <button class="part jump" {onclick}>{@render way(jump)}</button>
    {:else}
      <p class="part jump">{@render way(jump)}</p>
    {/if}
  {/each}
</div>

<style>
  .box {
    width: 17rem;
    overflow: hidden;
    border: 2px solid var(--edge);
    border-radius: var(--radius);
    background: var(--surface);
  }

  .routing {
    border-style: dashed;
    background: var(--sunken);
    font-size: var(--small);
  }

  .signpost {
    border-color: var(--ink);
    border-radius: calc(2 * var(--radius));
  }

  .signpost .caption {
    color: var(--ink);
    font-size: var(--body);
  }

  [aria-current] {
    border-color: var(--action);
    background: var(--chosen);
    box-shadow: 0 0 0 4px var(--action);
  }

  .part {
    display: grid;
    justify-content: stretch;
    gap: 2px;
    width: 100%;
    padding: 8px 12px;
    border: 0;
    border-radius: 0;
    outline-offset: -4px;
    background: none;
    font-weight: 400;
    line-height: 1.25;
    overflow-wrap: anywhere;
    text-align: left;
  }

  .jump {
    border-top: 1px solid var(--line);
    font-size: var(--small);
  }

  button.jump strong {
    color: var(--action);
  }
</style>
