<!-- One A4 page, unless the notes are long: nothing is cut to make it fit. -->
<script lang="ts">
  import { startOf } from '$lib/call/replay';
  import { shortReport } from '$lib/call/short-report';
  import { UNIT_TYPE_LABELS } from '$lib/call/unit-words';
  import { centre } from '$lib/device/centre.svelte';
  import { formatClock, formatDateTime } from '$lib/device/clock';
  import type { HeldJob } from '$lib/device/dispatch/crew';
  import JobTimes from '$lib/ui/dispatch/JobTimes.svelte';
  import PackLabel from '$lib/ui/PackLabel.svelte';
  import Particulars from '$lib/ui/Particulars.svelte';
  import Printer from '@lucide/svelte/icons/printer';
  import { untrack } from 'svelte';
  import { OpenJob } from '../open-job.svelte';
  import Blanks from './Blanks.svelte';
  import './paper.css';

  const FIRST = ['Dangers', 'Patient'];
  const OBSERVATIONS = ['Time', 'Pulse', 'Breaths', 'BP', 'SpO₂', 'AVPU', 'Glucose', 'Temp.'];

  let { held }: { held: HeldJob } = $props();
  const open = new OpenJob(untrack(() => held));
  const { job, state } = $derived(open);

  const report = $derived(
    shortReport(state, formatClock).filter(({ heading }) => heading !== 'Response')
  );
  const rows = $derived([
    ...report.filter(({ heading }) => FIRST.includes(heading)),
    ...report.filter(({ heading }) => !FIRST.includes(heading))
  ]);
</script>

<button class="primary screen-only" onclick={() => print()}><Printer />Print</button>

<article class="handover panel stack">
  <h2>Ambulance handover: {job.unit.name} ({UNIT_TYPE_LABELS[job.unit.type]})</h2>
  <p class="caption">
    {[centre.standing?.info?.name, formatDateTime(startOf(state)), `Call ${open.call}`]
      .filter(Boolean)
      .join(' · ')}
  </p>
  <Blanks labels={['Name of the patient', 'Date of birth', 'Allergies']} />

  <h3>From the call and its notes</h3>
  <Particulars {rows} stressed={FIRST} isTight />

  <h3>Times</h3>
  <JobTimes {job} />

  <h3>The crew's observations</h3>
  <Blanks labels={OBSERVATIONS} lines={3} isGrid />
  <Blanks labels={['Findings, and care given by the crew']} lines={4} />

  <h3>Signatures</h3>
  <Blanks labels={['Handed over by', 'Signature', 'Time']} />
  <Blanks labels={['Accepted by', 'Signature', 'Time']} />
  <PackLabel pack={state.pack} />
</article>

<style>
  h3 {
    margin-top: var(--gap);
    font-size: var(--body);
    break-after: avoid;
  }
</style>
