<!--
  A step's words, and the button for its tool. The breathing timer takes the place of the words
  alone, so that the answers stay where they are. The other tools take the main area.
-->
<script lang="ts">
  import type { Host } from '$lib/call/tools/host';
  import { tapGuard } from '$lib/ui/tap-guard.svelte';
  import type { Snippet } from 'svelte';
  import { getScreen } from '../screen.svelte';
  import { keep, kept } from './kept';
  import Tool from './Tool.svelte';
  import ToolButton from './ToolButton.svelte';

  /** `at` names the question or step. */
  let { host, at, children }: { host?: Host; at: string; children: Snippet } = $props();

  const { call } = getScreen();
  const isInline = $derived(host?.tool.name === 'breathing-timer');

  function open() {
    tapGuard.raise();
    keep(call, 'breathing-timer', { at });
  }
</script>

{#if host && isInline && kept(call, 'breathing-timer')?.at === at}
  <Tool {host} onclose={() => keep(call, 'breathing-timer')} />
{:else}
  {@render children()}
  {#if host}<ToolButton {host} onopen={isInline ? open : undefined} />{/if}
{/if}
