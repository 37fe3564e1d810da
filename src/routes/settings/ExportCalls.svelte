<script lang="ts">
  import { centre } from '$lib/device/centre.svelte';
  import { exportCalls } from '$lib/device/sync/export';
  import Form from '$lib/ui/Form.svelte';

  async function save() {
    const file = await exportCalls();
    const href = URL.createObjectURL(file);
    Object.assign(document.createElement('a'), { href, download: file.name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    return `Look for ${file.name} among the downloads.`;
  }
</script>

<section class="panel stack" aria-labelledby="export">
  <h2 id="export">No network at all</h2>
  <p class="quiet">
    Carry this device's calls to the centre in a file, and import it there. The file holds patients'
    details, so delete it afterwards.
  </p>
  {#if centre.isLocked}
    <a class="button" href="/duty">Go on duty to export calls</a>
  {:else}
    <Form action="Export calls" submit={save} />
  {/if}
</section>
