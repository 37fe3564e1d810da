<script lang="ts">
  import { formatDateTime } from '$lib/device/clock';
  import { session } from '$lib/device/session.svelte';
  import type { SetAsideEvent } from '$lib/sync/accounts';
  import { LIMITS } from '$lib/sync/names';
  import type { ImportResult } from '$lib/sync/wire';
  import Form from '$lib/ui/Form.svelte';
  import Loaded from '$lib/ui/Loaded.svelte';

  const load = () => session.request<SetAsideEvent[]>('GET', '/set-aside');
  let setAside = $state.raw(load());
  let files = $state<FileList>();

  async function upload() {
    const file = files?.[0];
    if (file && file.size > LIMITS.importBytes) {
      throw new Error(
        `This file is over ${LIMITS.importBytes / 2 ** 20} MB. Use "stayline import" on the server.`
      );
    }
    const result = await session.request<ImportResult>('POST', '/imports', file);
    setAside = load();
    return `${result.added} entries added, ${result.known} already there, ${result.setAside} set aside.`;
  }
</script>

<div class="panel">
  <Form action="Import" working="Importing…" submit={upload}>
    <h2><label for="file">A device's file of calls</label></h2>
    <p class="quiet">Importing a file twice, or syncing the same calls later, does no harm.</p>
    <input id="file" type="file" accept=".json,application/json" required bind:files />
  </Form>
</div>

<section class="panel stack" aria-labelledby="set-aside">
  <h2 id="set-aside">Set aside</h2>
  <Loaded from={setAside}>
    {#snippet children(events)}
      {#each events as { digest, at, source, reason, body } (digest)}
        <details>
          <summary class="button row">{formatDateTime(at)} · {source} · {reason}</summary>
          <code>{body.slice(0, 10_000)}</code>
        </details>
      {:else}
        <p class="quiet">Nothing. An entry that cannot join the log is kept here.</p>
      {/each}
    {/snippet}
  </Loaded>
</section>

<style>
  input {
    padding-block: 14px;
    font-size: var(--body);
  }
</style>
