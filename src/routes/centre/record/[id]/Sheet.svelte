<!-- One call on paper. Its times are in the centre's zone, even in a browser that is not paired. -->
<script lang="ts">
  import type { CallEvent } from '$lib/call/events';
  import { JOB_OUTCOME_LABELS, STATUS_LABELS } from '$lib/call/job-words';
  import { isStoodDown, STATUSES, type Job } from '$lib/call/jobs';
  import { OUTCOME_LABELS } from '$lib/call/outcomes';
  import { replay, startOf } from '$lib/call/replay';
  import { shortReport } from '$lib/call/short-report';
  import { timelineOf } from '$lib/call/timeline';
  import type { Approval } from '$lib/authoring/approval';
  import type { Pack } from '$lib/protocol/pack';
  import type { CentreSettings } from '$lib/sync/accounts';
  import LevelBadge from '$lib/ui/LevelBadge.svelte';
  import PackLabel from '$lib/ui/PackLabel.svelte';
  import Particulars from '$lib/ui/Particulars.svelte';
  import Timeline from '$lib/ui/Timeline.svelte';

  interface Props {
    id: string;
    pack: Pack;
    events: CallEvent[];
    settings: CentreSettings;
    approval?: Approval;
    nameOf: (person: string) => string;
  }
  let { id, pack, events, settings, approval, nameOf }: Props = $props();

  const call = $derived(replay(pack, events));
  const { closed, opened, dispatch } = $derived(call.log);
  const { name, timeZone } = $derived(settings);
  const day = $derived(new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone }));
  const clock = $derived(new Intl.DateTimeFormat('en-GB', { timeStyle: 'medium', timeZone }));

  /** A call's own times are on its device's clock, and a job's are already on the centre's. */
  const deviceTime = (at: number) => clock.format(at + (opened?.offset ?? 0));

  function rowsOf(job: Job) {
    const time = (at?: number) => (at === undefined ? undefined : clock.format(at));
    return [
      { heading: 'Sent', text: time(job.sentAt) },
      ...STATUSES.map((one) => ({ heading: STATUS_LABELS[one], text: time(job.times[one]) })),
      { heading: 'Stood down', text: isStoodDown(job) ? time(job.recall?.time) : undefined },
      { heading: 'Hospital', text: job.hospital?.name },
      { heading: 'Outcome', text: job.outcome && JOB_OUTCOME_LABELS[job.outcome] }
    ].filter(({ text }) => text);
  }
</script>

{#snippet list(title: string, rows: { heading: string; text?: string }[])}
  <section class="panel stack">
    <h2>{title}</h2>
    <Particulars {rows} />
  </section>
{/snippet}

<article class="stack call-paper">
  <h2>Call record · {name}</h2>
  <p class="cluster">
    <LevelBadge level={call.priority?.level} />
    <strong>{day.format(startOf(call))}, {clock.format(startOf(call))}</strong>
    <span>{closed ? OUTCOME_LABELS[closed.outcome] : 'Not ended'}</span>
  </p>
  <p class="caption">Confidential. Call {id}. Times are in {timeZone.replaceAll('_', ' ')}.</p>
  {#if events.some((event) => 'redacted' in event)}
    <p><strong>Identifying details have been removed from this call.</strong></p>
  {/if}
  {@render list('Short report', shortReport(call, deviceTime))}
  {#each dispatch.jobs as job (job.id)}{@render list(job.unit.name, rowsOf(job))}{/each}
  <Timeline timeline={timelineOf(pack, events, nameOf)} formatTime={deviceTime} />
  <PackLabel {pack} {approval} />
  <p class="caption">Pack hash {pack.hash}</p>
</article>

<style>
  article {
    overflow-wrap: anywhere;
  }

  @media print {
    /* Black on white, whatever the screen's theme. */
    :global(:is(html, body):has(.call-paper)),
    article,
    article :global(*) {
      color-scheme: light;
      background: white !important;
      color: black !important;
    }

    /* A grid that runs over several pages overlaps what follows it. */
    :global(main:has(.call-paper)),
    article {
      display: block;
    }

    article {
      zoom: 0.75;
    }

    article :global(.panel) {
      display: block;
      padding-inline: 0;
      border: 0;
    }

    article :global(h2) {
      break-after: avoid;
    }
  }
</style>
