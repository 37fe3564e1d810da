<!-- Headings beside their texts, one pair to a line. -->
<script lang="ts">
  interface Props {
    rows: { heading: string; text?: string }[];
    /** The headings of the rows that stand out. */
    stressed?: string[];
    isTight?: boolean;
  }
  let { rows, stressed = [], isTight = false }: Props = $props();
</script>

<dl class:tight={isTight}>
  {#each rows as { heading, text } (heading)}
    <div class:stressed={stressed.includes(heading)}>
      <dt class="caption">{heading}</dt>
      <dd>{text}</dd>
    </div>
  {/each}
</dl>

<style>
  div {
    display: grid;
    grid-template-columns: 5.75rem minmax(0, 1fr);
    align-items: baseline;
    gap: var(--gap);
    padding: 6px 0;
    border-top: 1px solid var(--line);
    break-inside: avoid;
  }

  .tight div {
    padding: 2px 0;
  }

  .stressed {
    font-weight: 700;
  }

  dd {
    white-space: pre-wrap;
  }

  @media screen {
    :global(.large-text) div {
      display: block;
    }
  }
</style>
