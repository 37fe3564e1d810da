<!-- A titled panel, with a rule between the things in it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, id, children }: { title?: string; id?: string; children: Snippet } = $props();
</script>

<section class="panel" {id}>
  {#if title}<h2>{title}</h2>{/if}
  <div class="rows">{@render children()}</div>
</section>

<style>
  h2 {
    margin-bottom: var(--gap);
    break-after: avoid;
  }

  .rows > :global(* + *) {
    margin-top: calc(var(--gap) * 1.25);
    padding-top: calc(var(--gap) * 1.25);
    border-top: 1px solid var(--line);
  }

  @media print {
    section {
      padding: 0 0 10pt;
      border: 0;
    }

    .rows > :global(*) {
      break-inside: avoid;
    }
  }
</style>
