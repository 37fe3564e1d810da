<script lang="ts">
  import { fleet } from '$lib/device/dispatch/fleet.svelte';
  import { writeRecords } from '$lib/device/write-records';
  import { isBase } from '$lib/dispatch/fleet-of';
  import { readPlaces, readUnits, type ImportOptions } from '$lib/dispatch/import';
  import { previewOf, toWrite } from '$lib/dispatch/import/preview';
  import Form from '$lib/ui/Form.svelte';
  import { counted } from '../../../lib/basics/counts';
  import { saving } from '../changes';
  import { describePlace, describeUnit } from '../describe';
  import Differences from './Differences.svelte';
  import Findings from './Findings.svelte';

  interface Props {
    kind: 'places' | 'units';
    bytes: Uint8Array;
    options: ImportOptions;
    ondone: (message: string) => void;
  }
  let { kind, bytes, options, ondone }: Props = $props();

  const existing = $derived(fleet.current);
  const read = $derived(
    kind === 'places'
      ? readPlaces(bytes, { ...options, existing })
      : { places: [], ...readUnits(bytes, { ...options, existing }) }
  );
  const places = $derived(previewOf(read.places, existing.places));
  const units = $derived(previewOf(read.units, existing.units));
  const bases = $derived([...read.places, ...existing.places].filter(isBase));
  const summary = $derived(
    Object.entries({ place: toWrite(places), unit: toWrite(units) })
      .flatMap(([noun, { length }]) => (length > 0 ? counted(length, noun) : []))
      .join(' and ')
  );

  async function submit() {
    const message = `Imported ${summary}.`;
    await writeRecords(saving(existing, toWrite(places), toWrite(units)));
    ondone(message);
  }
</script>

<Findings problems={read.problems} notes={read.notes} />
<Differences title="Places" preview={places} describe={describePlace} />
<Differences title="Units" preview={units} describe={(unit) => describeUnit(unit, bases)} />
{#if summary}
  <Form action="Import {summary}" working="Importing…" {submit} />
{:else if places.unchanged + units.unchanged > 0}
  <p><strong>There is nothing new to import.</strong></p>
{/if}
