<script lang="ts">
  import type { Determinant, Pack } from '$lib/protocol/pack';
  import { describeDoubt, remarksOn, tiersOf } from '$lib/reference/criteria';
  import { clauseOf } from '$lib/reference/describe-condition';
  import LevelBadge from '$lib/ui/LevelBadge.svelte';
  import Section from './Section.svelte';
  import When from './When.svelte';

  let { pack, rows, id }: { pack: Pack; rows: Determinant[]; id?: string } = $props();
</script>

{#if rows.length > 0}
  <Section title="Criteria" {id}>
    {#each tiersOf(pack, rows) as { level, response, criteria }, at (at)}
      <h3><LevelBadge {level} /> <span>{response}</span></h3>
      {#each criteria as row (row.code)}
        <div class="criterion" data-tone={level.tone}>
          <p class="name">
            <strong>{row.label}</strong> <span class="caption code">{row.code}</span>
          </p>
          <When clause={clauseOf(pack, row.when)} />
          {#each remarksOn(pack, row) as remark (remark)}<p class="remark">{remark}</p>{/each}
        </div>
      {/each}
    {/each}
    <p class="remark">
      The most urgent match in the whole call gives the level, and a call that nothing fits is {pack.unsettled}.
      Unless marked, a criterion {describeDoubt(pack.inDoubt).toLowerCase()}
    </p>
  </Section>
{/if}

<style>
  h3 {
    display: flex;
    align-items: center;
    gap: var(--gap);
    font-size: var(--body);
    break-after: avoid;
  }

  .criterion {
    padding-left: calc(var(--gap) * 1.25);
    border-left: 4px solid var(--tone);
  }

  .name {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: var(--gap);
  }

  .code {
    flex: none;
    max-width: 45%;
    text-align: right;
  }

  .remark {
    color: var(--quiet);
    font-size: var(--small);
  }
</style>
