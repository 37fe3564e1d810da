<script lang="ts">
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import { desk, type Opening } from '$lib/device/desk.svelte';
  import Page from '$lib/ui/Page.svelte';
  import { tapGuard } from '$lib/ui/tap-guard.svelte';
  import { untrack } from 'svelte';
  import CallScreen from './CallScreen.svelte';

  const id = $derived(page.params.id ?? '');
  const call = $derived(desk.call?.id === id ? desk.call : undefined);
  let opening = $state<Opening | Error>();

  $effect(() => {
    void id;
    untrack(() => void open(false));
  });

  async function open(takeOver: boolean) {
    // This takes the buttons away, or a double tap would take the call over from itself.
    opening = undefined;
    opening = await desk.open(id, takeOver).catch((cause: Error) => cause);
    // The tap that opened the call may be the first of two.
    if (opening === 'open') tapGuard.raise();
    if (opening === 'closed') await goto(`/history/${id}`, { replaceState: true });
  }

  async function leave(letGo: () => void) {
    opening = undefined;
    letGo();
    await goto(page.url.searchParams.has('board') ? '/board' : '/', { replaceState: true });
  }
</script>

{#if call}
  {#key call}
    <CallScreen
      {call}
      onhold={() => leave(() => desk.hold())}
      onclosed={() => leave(() => desk.clear())}
    />
  {/key}
{:else if opening instanceof Error}
  <Page title="Call">
    <p class="problem">This call cannot be read just now. {opening.message}</p>
    <button class="primary" onclick={() => open(false)}>Try again</button>
  </Page>
{:else if opening === 'missing'}
  <Page title="Call"><p>This call is not on this device.</p></Page>
{:else if opening === 'elsewhere' || opening === 'open'}
  <Page title="Call">
    <p>This call is open in another window.</p>
    <button class="primary" onclick={() => open(true)}>Continue it here</button>
  </Page>
{/if}
