<script lang="ts">
  import type { UnitType } from '$lib/call/job-terms';
  import { UNIT_TYPE_LABELS } from '$lib/call/unit-words';
  import { afterPaint } from '$lib/device/after-paint';
  import type { Place } from '$lib/dispatch/fleet';
  import type { ImportOptions } from '$lib/dispatch/import';
  import { PLACE_TYPE_LABELS } from '$lib/dispatch/place-types';
  import { ENCODINGS } from '$lib/tables/decode';
  import type { DecimalMark } from '$lib/tables/numbers';
  import { TABLE_LIMITS, TOO_LARGE } from '$lib/tables/table';
  import Field from '$lib/ui/Field.svelte';
  import Loaded from '$lib/ui/Loaded.svelte';
  import FleetPage from '../FleetPage.svelte';
  import DemandPreview from './DemandPreview.svelte';
  import FleetPreview from './FleetPreview.svelte';

  const KINDS = {
    places: [
      'Places',
      'Columns: name, type, latitude, longitude. Optional: other names, phone, and a count of ambulances.'
    ],
    units: ['Units', 'Columns: name, type (ALS, BLS or first responder), station.'],
    demand: [
      'Demand',
      'Columns: latitude, longitude. Optional: a weight, such as calls or population.'
    ]
  } as const;
  const AUTOMATIC: [string, string] = ['', 'Work it out'];

  let kind = $state<keyof typeof KINDS>('places');
  let file = $state.raw<{ name: string; bytes: Promise<Uint8Array> }>();
  let encoding = $state('');
  let decimalMark = $state<DecimalMark | ''>('');
  let placeType = $state<Place['type'] | ''>('');
  let unitType = $state<UnitType>('bls');
  let done = $state('');

  const options: ImportOptions = $derived({
    encoding,
    decimalMark: decimalMark || undefined,
    placeType: placeType || undefined,
    unitType
  });

  const reading = $derived(file && announce(file.bytes, { kind, options }));

  /** A large file holds up the page while it is read, so the page says so first. */
  async function announce(
    from: Promise<Uint8Array>,
    how: { kind: typeof kind; options: ImportOptions }
  ) {
    const bytes = await from;
    await new Promise<void>(afterPaint);
    return { bytes, ...how };
  }

  async function bytesOf(chosen: File): Promise<Uint8Array> {
    if (chosen.size > TABLE_LIMITS.bytes) throw new Error(TOO_LARGE);
    return new Uint8Array(await chosen.arrayBuffer());
  }

  function choose({ currentTarget: input }: { currentTarget: HTMLInputElement }) {
    const chosen = input.files?.[0];
    if (!chosen) return;
    file = { name: chosen.name, bytes: bytesOf(chosen) };
    encoding = decimalMark = done = '';
    // Otherwise the same file, once it has been corrected, could not be chosen again.
    input.value = '';
  }

  function ondone(message: string) {
    done = message;
    file = undefined;
  }
</script>

<FleetPage title="Import">
  <Field
    label="What the file holds"
    options={Object.entries(KINDS).map(([key, [name]]) => [key, name])}
    bind:value={kind}
  />
  <p class="quiet">{KINDS[kind][1]} Nothing changes until you have seen a preview.</p>
  <label class="button chooser" class:primary={!file}>
    {file ? 'Choose another CSV file' : 'Choose a CSV file'}
    <input class="unseen" type="file" onchange={choose} />
  </label>
  <p role="status">
    {#await reading?.catch(() => undefined)}<strong>
        Reading the file…
      </strong>{:then}{#if done}<strong>{done}</strong>{/if}{/await}
  </p>

  {#if file && reading}
    <section class="panel stack" aria-labelledby="file">
      <h2 id="file">{file.name}</h2>
      <div class="choices">
        <Field
          label="Encoding"
          options={[AUTOMATIC, ...Object.entries(ENCODINGS)]}
          bind:value={encoding}
        />
        {#if kind === 'demand'}
          <Field
            label="Decimal mark"
            options={[AUTOMATIC, ['.', 'Point: 1,234.5'], [',', 'Comma: 1.234,5']]}
            bind:value={decimalMark}
          />
        {:else}
          {#if kind === 'places'}
            <Field
              label="Places with no type"
              options={[['', 'As before, or landmark'], ...Object.entries(PLACE_TYPE_LABELS)]}
              bind:value={placeType}
            />
          {/if}
          <Field
            label="New units with no type"
            options={Object.entries(UNIT_TYPE_LABELS)}
            bind:value={unitType}
          />
        {/if}
      </div>
    </section>
    <Loaded from={reading}>
      {#snippet children({ bytes, kind, options })}
        {#if kind === 'demand'}
          <DemandPreview {bytes} {options} {ondone} />
        {:else}
          <FleetPreview {kind} {bytes} {options} {ondone} />
        {/if}
      {/snippet}
    </Loaded>
  {/if}
</FleetPage>

<style>
  .chooser {
    position: relative;
  }

  .chooser:has(:focus-visible) {
    outline: 3px solid var(--action);
    outline-offset: 2px;
  }

  [role='status']:not(:has(strong)) {
    position: absolute;
  }

  input {
    min-height: 0;
    padding: 0;
    border: 0;
  }

  .choices {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(220px, 1fr));
    gap: var(--gap);
  }
</style>
