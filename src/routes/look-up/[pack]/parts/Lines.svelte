<!-- Each line's condition comes before it, so that it is never read without. -->
<script lang="ts">
  import type { Line, Pack } from '$lib/protocol/pack';
  import type { Person } from '$lib/protocol/wording';
  import { clauseOf } from '$lib/reference/describe-condition';
  import { ANYONE } from '$lib/reference/script-reading';
  import Words from '$lib/ui/Words.svelte';
  import When from './When.svelte';

  let { pack, lines, person = ANYONE }: { pack: Pack; lines: Line[]; person?: Person } = $props();
</script>

{#each lines as { text, when }, at (at)}
  <div>
    <div class:conditional={when}>
      <When clause={clauseOf(pack, when)} />
      <p><Words {text} {person} /></p>
    </div>
  </div>
{/each}

<style>
  /* Shows where a condition stops applying. */
  .conditional {
    padding-left: calc(var(--gap) * 1.25);
    border-left: 2px solid var(--action);
  }
</style>
