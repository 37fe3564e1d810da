<!-- A crew's own part of home: each unit that they crew, and what is left of their last job. -->
<script lang="ts">
  import { typedAnswer } from '$lib/call/findings';
  import { isActive, owesPolice } from '$lib/call/jobs';
  import { trackChanges } from '$lib/device/changes.svelte';
  import { board } from '$lib/device/dispatch/board.svelte';
  import { ownUnits, readJobs, type HeldJob } from '$lib/device/dispatch/crew';
  import { seenJobs } from '$lib/device/dispatch/seen-jobs.svelte';
  import { jobHref } from '$lib/dispatch/links';
  import CrewUnit from './CrewUnit.svelte';
  import JobWatch from './JobWatch.svelte';

  /** Told which calls are shown here as jobs, so that home need not list them again. */
  let { onjobs }: { onjobs: (calls: string[]) => void } = $props();

  const units = $derived(ownUnits());
  const assignments = $derived(units?.flatMap((unit) => unit.assignments));
  $effect(() => {
    onjobs(assignments?.map(({ incident }) => incident.id) ?? []);
    return () => onjobs([]);
  });

  let ended = $state.raw<HeldJob[]>([]);
  $effect(() => {
    let isLatest = true;
    trackChanges();
    void readJobs(seenJobs.all).then((jobs) => {
      if (isLatest) ended = jobs.filter(({ job, isRecalled }) => isRecalled || !isActive(job));
    });
    return () => (isLatest = false);
  });

  const isIdle = $derived(assignments?.length === 0);
  const shown = $derived(
    ended.filter((one) => owesPolice(one.job) || (isIdle && one === ended.at(-1)))
  );
</script>

<JobWatch />
{#each units ?? [] as unit (unit.unit.id)}<CrewUnit {unit} />{/each}
{#if units?.length === 0}
  <p class="panel">You are not in the crew of any unit. Ask the dispatcher to add you to one.</p>
{/if}
{#if board.problem}<p class="problem" role="alert">{board.problem}</p>{/if}
{#if board.hasFailed}
  <p class="problem" role="alert">Jobs cannot be read just now. Use the radio.</p>
{/if}

{#each shown as { call, job, state } (job.id)}
  <a class="button row" href={jobHref(call, job.id)}>
    <span class="one-line">
      {#if owesPolice(job)}<span class="problem">Tell the police:</span>{:else}Last job:{/if}
      {typedAnswer(state, 'location') || 'No address'}
    </span>
  </a>
{/each}
