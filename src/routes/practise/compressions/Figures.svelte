<script lang="ts">
  let { figures }: { figures: Record<string, string | number> } = $props();
</script>

<dl>
  {#each Object.entries(figures) as [label, value] (label)}
    <div>
      <dt class="caption">{label}</dt>
      <dd class="figures">{value}</dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: var(--gap);
    text-align: center;
  }

  dd {
    font-size: var(--large);
    font-weight: 700;
  }
</style>
