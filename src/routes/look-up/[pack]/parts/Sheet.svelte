<!-- One flip card. On paper it is a table, because a table's head repeats on every page. -->
<script lang="ts">
  import type { Pack } from '$lib/protocol/pack';
  import PackLabel from '$lib/ui/PackLabel.svelte';
  import type { Snippet } from 'svelte';
  import './paper.css';

  /** Enough of the hash to tell two versions apart by eye. */
  const HASH_DIGITS = 12;

  interface Props {
    pack: Pack;
    title: string;
    /** The word to thumb for. */
    tab?: string;
    children: Snippet;
  }
  let { pack, title, tab, children }: Props = $props();
</script>

<table class="sheet" role="presentation">
  <thead>
    <tr>
      <td>
        <div class="line title"><strong>{title}</strong><span>{tab}</span></div>
        <div class="line stamp">
          <PackLabel {pack} />
          <p class="caption figures">Hash {pack.hash.slice(0, HASH_DIGITS)}</p>
        </div>
      </td>
    </tr>
  </thead>
  <tbody>
    <tr><td><div class="text stack">{@render children()}</div></td></tr>
  </tbody>
</table>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }

  td {
    padding: 0;
  }

  .text {
    gap: var(--pad);
  }

  @media screen {
    thead {
      display: none;
    }
  }

  @media print {
    table:not(:last-of-type) {
      break-after: page;
    }

    .line {
      display: flex;
      align-items: baseline;
      justify-content: space-between;
      gap: 12pt;
    }

    .title strong {
      font-size: 17pt;
    }

    .stamp {
      margin-bottom: 8pt;
      padding-bottom: 3pt;
      border-bottom: 2pt solid;
    }

    .text {
      display: block;
      columns: 2;
      column-gap: 18pt;
    }
  }
</style>
