<script lang="ts">
  import { fleet } from '$lib/device/dispatch/fleet.svelte';
  import { randomId } from '$lib/device/ids';
  import { readRecords } from '$lib/device/records';
  import { writeRecords } from '$lib/device/write-records';
  import { formatPoint } from '$lib/dispatch/coordinates';
  import { readDemand, type ImportOptions } from '$lib/dispatch/import';
  import Form from '$lib/ui/Form.svelte';
  import { counted } from '../../../lib/basics/counts';
  import { replacingDemand } from '../changes';
  import LongList from '../LongList.svelte';
  import Findings from './Findings.svelte';

  interface Props {
    bytes: Uint8Array;
    options: ImportOptions;
    ondone: (message: string) => void;
  }
  let { bytes, options, ondone }: Props = $props();

  const { points, problems, notes } = $derived(readDemand(bytes, options));
  const summary = $derived(counted(points.length, 'demand point'));
  const held = $derived(fleet.current.demand.length);

  async function submit() {
    const message = `Imported ${summary}.`;
    const stamp = { batch: randomId(12) };
    await writeRecords(replacingDemand(await readRecords('demand'), points, stamp));
    ondone(message);
  }
</script>

<Findings {problems} {notes} />
{#if points.length > 0}
  <section class="panel stack">
    <h2>{summary}</h2>
    {#if held > 0}<p>They replace the {counted(held, 'point')} imported before.</p>{/if}
    <LongList label="Demand points" items={points}>
      {#snippet row(point)}
        {formatPoint(point)} <span class="quiet">weight {point.weight}</span>
      {/snippet}
    </LongList>
  </section>
  <Form action="Import {summary}" working="Importing…" {submit} />
{/if}
