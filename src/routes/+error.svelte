<script lang="ts">
  import { page } from '$app/state';
  import Page from '$lib/ui/Page.svelte';
</script>

<Page title={page.status === 404 ? 'Not found' : 'This screen failed'}>
  <p>{page.status === 404 ? 'There is nothing at this address.' : page.error?.message}</p>
  <p>Your calls are still on this device. Open ones are listed on the home screen.</p>
</Page>
