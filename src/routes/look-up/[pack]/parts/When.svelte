<!-- A condition: a short one in a line, and any other as a list. -->
<script lang="ts">
  import { sentenceOf, type Clause } from '$lib/reference/describe-condition';

  const MOST_IN_A_LINE = 2;

  let { clause }: { clause: Clause | undefined } = $props();

  const isSimple = (one: Clause) => 'subject' in one;
</script>

{#snippet words(one: Clause)}
  {#if 'subject' in one || (one.parts.length <= MOST_IN_A_LINE && one.parts.every(isSimple))}
    {sentenceOf(one)}
  {:else}
    <strong>{one.join} of these:</strong>
    <ul>
      {#each one.parts as part, at (at)}<li>{@render words(part)}</li>{/each}
    </ul>
  {/if}
{/snippet}

{#if clause}<div class="when"><strong>If</strong> {@render words(clause)}</div>{/if}

<style>
  .when {
    color: var(--action);
    font-size: var(--small);
  }

  ul {
    padding-left: 1.1em;
    list-style: disc;
  }
</style>
