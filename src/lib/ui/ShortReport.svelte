<script lang="ts">
  import type { CallState } from '$lib/call/replay';
  import { reportText, shortReport } from '$lib/call/short-report';
  import { formatClock } from '$lib/device/clock';
  import Copy from '@lucide/svelte/icons/copy';
  import Share2 from '@lucide/svelte/icons/share-2';
  import Particulars from './Particulars.svelte';

  let { call }: { call: CallState } = $props();

  const rows = $derived(shortReport(call, formatClock));
  let list: HTMLElement;
  let message = $state('');

  async function copy() {
    try {
      await navigator.clipboard.writeText(reportText(rows));
      message = 'Copied.';
    } catch {
      // Plain HTTP has no clipboard API, but a selection can still be copied.
      getSelection()?.selectAllChildren(list);
      message = document.execCommand('copy')
        ? 'Copied.'
        : 'Not copied. The report is selected: copy it by hand.';
    }
  }

  async function share() {
    await navigator.share({ text: reportText(rows) }).catch((cause: DOMException) => {
      if (cause.name !== 'AbortError') message = 'Sharing failed. Use Copy.';
    });
  }
</script>

<section class="stack" aria-label="Short report">
  <div class="cluster">
    <h2>Short report</h2>
    <button onclick={copy}><Copy size={20} />Copy</button>
    {#if 'share' in navigator}<button onclick={share}><Share2 size={20} />Share</button>{/if}
  </div>
  <p role="status" class="caption">{message}</p>
  <div bind:this={list}><Particulars {rows} /></div>
</section>

<style>
  h2 {
    flex: 1;
  }
</style>
