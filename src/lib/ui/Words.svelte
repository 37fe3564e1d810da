<!-- A line of a pack, with its pronouns filled in. It is only ever text. -->
<script lang="ts">
  import { spansOf, type Person } from '$lib/protocol/wording';

  let { text, person, answer }: { text: string; person: Person; answer?: string } = $props();
</script>

{#each spansOf(text, person, answer) as span, at (at)}
  {#if span.strong}<strong>{span.text}</strong>{:else}{span.text}{/if}
{/each}
