<script lang="ts">
  import { tapGuard } from '$lib/ui/tap-guard.svelte';
  import ClipboardList from '@lucide/svelte/icons/clipboard-list';
  import Pause from '@lucide/svelte/icons/pause';
  import Pencil from '@lucide/svelte/icons/pencil';
  import { getScreen } from './screen.svelte';

  let { onhold }: { onhold: () => void } = $props();
  const screen = getScreen();

  function hold() {
    tapGuard.raise();
    onhold();
  }
</script>

<div>
  <button class="plain" onclick={() => screen.show({ name: 'note' })}>
    <Pencil size={20} />Note
  </button>
  <button class="plain" onclick={() => screen.show({ name: 'report' })}>
    <ClipboardList size={20} />Report
  </button>
  <button class="plain" onclick={hold}><Pause size={20} />Hold</button>
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
  }

  button {
    flex: auto;
    color: var(--action);
  }
</style>
