<script lang="ts">
  import { page } from '$app/state';
  import type { CallEvent } from '$lib/call/events';
  import { session } from '$lib/device/session.svelte';
  import type { Pack } from '$lib/protocol/pack';
  import type { CentreSettings } from '$lib/sync/accounts';
  import type { Shelf } from '$lib/authoring/publishing';
  import Loaded from '$lib/ui/Loaded.svelte';
  import Printer from '@lucide/svelte/icons/printer';
  import { readAbout } from '../../review/about';
  import Sheet from './Sheet.svelte';

  const id = $derived(page.params.id ?? '');
  const loading = $derived(
    Promise.all([
      session.request<{ pack: Pack; events: CallEvent[] }>(
        'GET',
        `/calls/${encodeURIComponent(id)}`
      ),
      session.request<CentreSettings>('GET', '/centre'),
      session.request<Shelf>('GET', '/versions'),
      readAbout()
    ])
  );
</script>

<Loaded from={loading}>
  {#snippet children([{ pack, events }, settings, { published }, { nameOf }])}
    {@const approval = published.find(({ hash }) => hash === pack.hash)?.approval}
    <button class="primary screen-only" onclick={() => print()}><Printer />Print</button>
    <Sheet {id} {pack} {events} {settings} {approval} {nameOf} />
  {/snippet}
</Loaded>
