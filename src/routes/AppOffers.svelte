<!-- Installing and updating. Home shows this only while no call is open. -->
<script lang="ts">
  import { offline } from '$lib/device/offline.svelte';

  let isRefused = $state(false);
</script>

{#if offline.update !== 'none'}
  <section class="panel cluster" aria-label="Update">
    <p>
      {isRefused
        ? 'Not yet: a call is open in another window, or is not saved.'
        : 'A new version is ready. Updating takes a few seconds.'}
    </p>
    <button onclick={async () => (isRefused = !(await offline.applyUpdate()))}>Update now</button>
  </section>
{/if}
{#if offline.installPrompt}
  <section class="panel cluster" aria-label="Install">
    <p>Put Stayline on this device's home screen.</p>
    <button onclick={() => offline.install()}>Install</button>
  </section>
{/if}

<style>
  p {
    flex: 1 1 12rem;
  }
</style>
