<!-- Whether a choice was right, and the pack's own words on it. -->
<script lang="ts">
  import { quote, type Turn } from '$lib/practice/scene/drill';
  import type { Pack } from '$lib/protocol/pack';
  import type { Person } from '$lib/protocol/wording';
  import Words from '$lib/ui/Words.svelte';
  import BookOpen from '@lucide/svelte/icons/book-open';
  import Check from '@lucide/svelte/icons/check';
  import X from '@lucide/svelte/icons/x';

  interface Props {
    pack: Pack;
    turn: Turn;
    patient: Person;
    choice: string;
  }
  let { pack, turn, patient, choice }: Props = $props();

  const quotation = $derived(quote(pack, turn));
</script>

<div class="panel stack">
  {#if choice !== turn.right}
    <p class="verdict problem"><X /><span>Not this: {choice}</span></p>
  {/if}
  <p class="verdict right">
    <Check /><span>{choice === turn.right ? 'Right' : 'Do this'}: {turn.right}</span>
  </p>
  {#if quotation}
    {@const { script, lines } = quotation}
    <p class="caption">A call-taker would say</p>
    <blockquote>
      {#each lines as text (text)}<p><Words {text} person={patient} /></p>{/each}
    </blockquote>
    <a class="button row" href="/look-up/{pack.id}/scripts/{script.id}">
      <BookOpen />Script: {script.title}
    </a>
  {/if}
</div>

<style>
  .verdict {
    display: flex;
    gap: var(--gap);
    font-weight: 600;
  }

  .right {
    color: var(--good);
  }

  blockquote {
    margin: 0;
    padding-left: 12px;
    border-left: 4px solid var(--action);
  }
</style>
