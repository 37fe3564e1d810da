<script lang="ts">
  import { page } from '$app/state';
  import { reloadForCall } from '$lib/device/reload-for-call';
  import Page from '$lib/ui/Page.svelte';

  $effect(() => {
    if (page.route.id === '/call/[id]') reloadForCall();
  });
</script>

<Page title={page.status === 404 ? 'Not found' : 'This screen failed'}>
  {#if page.status === 404}<p>There is nothing at this address.</p>{/if}
  <p>Your calls are still on this device. Open ones are listed on the home screen.</p>
  {#if page.status !== 404}
    <button class="primary" onclick={() => location.reload()}>Try again</button>
    <p class="quiet">The cause: {page.error?.message}</p>
  {/if}
</Page>
