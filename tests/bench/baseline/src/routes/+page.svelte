<!-- The least that a SvelteKit and Dexie page can do: open a database, write durably, and paint. -->
<script>
  import { Dexie } from 'dexie';

  const database = new Dexie('baseline', { chromeTransactionDurability: 'strict' });
  database.version(1).stores({ taps: '++id' });

  let taps = $state();
  database.taps.count().then((count) => (taps = count));
  navigator.serviceWorker.register('/sw.js');
</script>

{#if taps !== undefined}
  <button onclick={async () => (taps = await database.taps.add({}))}>New call</button>
  <h2 id="words">{taps}</h2>
{/if}
