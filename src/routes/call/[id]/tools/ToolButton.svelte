<script lang="ts">
  import type { Host } from '$lib/call/tools/host';
  import PersonStanding from '@lucide/svelte/icons/person-standing';
  import Timer from '@lucide/svelte/icons/timer';
  import { getScreen } from '../screen.svelte';
  import { TOOLS } from './catalogue';
  import { startedTimers } from './kept';

  let { host, onopen }: { host: Host; onopen?: () => void } = $props();

  const screen = getScreen();
  const { name } = $derived(host.tool);
  const isStarted = $derived(startedTimers(screen.call).includes(name));
</script>

<button onclick={onopen ?? (() => screen.show({ name: 'tool', host }))}>
  {#if name.endsWith('timer')}<Timer size={20} />{:else}<PersonStanding size={20} />{/if}
  {isStarted ? `Return to the ${TOOLS[name].title.toLowerCase()}` : TOOLS[name].open}
</button>

<style>
  button {
    border-color: var(--line);
    color: var(--action);
  }
</style>
