<!-- Words to speak are large, behind a bar. Notes for the call-taker are small, behind an icon. -->
<script lang="ts">
  import type { Line } from '$lib/protocol/pack';
  import Words from '$lib/ui/Words.svelte';
  import Info from '@lucide/svelte/icons/info';
  import { getScreen } from '../screen.svelte';

  interface Props {
    /** Said first, in the same breath. */
    lead?: string;
    say?: string;
    also?: Line[];
    prompt?: string;
    answer?: string;
    /** The prompt belongs to words that stand further up. */
    isAside?: boolean;
  }
  let { lead, say, also = [], prompt, answer, isAside = false }: Props = $props();
  const isAlone = $derived(!say && !lead && !isAside);
  const screen = getScreen();
</script>

{#snippet words(text: string)}
  {#if screen.languages}
    <screen.languages.Spoken {text} {answer} />
  {:else}
    <Words {text} person={screen.person} {answer} />
  {/if}
{/snippet}

{#if say || lead}
  <div class="spoken stack">
    <h2 id="words" tabindex="-1">
      {#if lead}{@render words(lead)}{/if}
      {#if say}{@render words(say)}{/if}
    </h2>
    {#each also as line (line.id)}<p>{@render words(line.text)}</p>{/each}
  </div>
{/if}
{#if prompt}
  <div class="prompt" class:alone={isAlone}>
    <span role="img" aria-label="For you, not the caller"><Info size={20} /></span>
    <svelte:element this={isAlone ? 'h2' : 'p'} id={isAlone ? 'words' : undefined} tabindex="-1">
      {@render words(prompt)}
    </svelte:element>
  </div>
{/if}

<style>
  .spoken {
    padding-left: clamp(10px, 1.6vw, 18px);
    border-left: 5px solid var(--action);
  }

  .spoken h2 {
    font-size: var(--speech);
    font-weight: 400;
    line-height: 1.15;
  }

  .spoken p {
    font-size: clamp(var(--large), 2.8vw, 1.75rem);
    line-height: 1.2;
  }

  .prompt {
    display: flex;
    gap: var(--gap);
    color: var(--quiet);
  }

  [role='img'] {
    display: flex;
  }

  .alone {
    align-items: center;
    padding: 12px;
    border-radius: var(--radius);
    background: var(--sunken);
    color: var(--ink);
  }

  .alone > :global(h2) {
    font-weight: 400;
  }
</style>
