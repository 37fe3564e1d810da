<!-- It stays, on every device, until a person settles it. -->
<script lang="ts">
  import { statusOf, type Job } from '$lib/call/jobs';
  import { STATUS_LABELS } from '$lib/call/job-words';
  import { centre } from '$lib/device/centre.svelte';
  import { formatClock } from '$lib/device/clock';
  import { board } from '$lib/device/dispatch/board.svelte';
  import { addressOf, complaintOf } from '$lib/dispatch/board-words';
  import type { Incident } from '$lib/dispatch/incident';
  import { keepAll, keepOn, setDuty, standDown } from '$lib/dispatch/orders';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import LevelBadge from '../LevelBadge.svelte';
  import { act } from './act';

  function describe(job: Job): string {
    const status = statusOf(job);
    return `Sent at ${formatClock(job.sentAt)}${status ? ` · ${STATUS_LABELS[status]}` : ''}`;
  }

  const placeOf = (incident: Incident) =>
    centre.isLocked ? `the ${incident.level.name} call` : `“${addressOf(incident)}”`;

  function recall(incident: Incident, job: Job) {
    const unit = board.current?.units.find((one) => one.unit.id === job.unit.id);
    if (unit) act((time) => standDown(unit, { incident, job }, 'clash', time));
  }
</script>

{#snippet heading(text: string)}
  <h2 data-tone="critical"><TriangleAlert />Clash: {text}</h2>
{/snippet}

{#each board.current?.clashes ?? [] as clash, at (at)}
  <section aria-label="Clash">
    {#if clash.kind === 'unit'}
      {@const { unit } = clash}
      {@render heading(`${unit.unit.name} was sent to ${unit.assignments.length} calls`)}
      <div class="stack">
        <p>Ask the crew where they are going. The other call goes back in the queue.</p>
        {#each unit.assignments as held (held.job.id)}
          <button class="row" onclick={() => act((time) => keepOn(unit, held, time))}>
            <span class="what">
              <strong>Keep on {placeOf(held.incident)}</strong>
              <span class="caption">{complaintOf(held.incident)} · {describe(held.job)}</span>
            </span>
            <LevelBadge level={held.incident.level} />
          </button>
        {/each}
      </div>
    {:else if clash.kind === 'absent'}
      {@const { unit } = clash}
      {@render heading(`${unit.unit.name} has a job, but is not on duty`)}
      <div class="cluster">
        {#if unit.isInFleet}
          <button onclick={() => act((time) => setDuty(unit, true, time))}>It is going</button>
        {/if}
        {#each unit.assignments as { incident, job } (job.id)}
          <button onclick={() => recall(incident, job)}>Take it off {placeOf(incident)}</button>
        {/each}
      </div>
    {:else if clash.kind === 'unheard'}
      {@const { crew, held } = clash}
      {@render heading(`${crew.unit.name} was stood down, but reached the patient`)}
      <div class="stack">
        <p>Radio the crew. “Keep” puts the job back on their phones.</p>
        <button onclick={() => act((time) => keepOn(crew, held, time))}>
          Keep on {placeOf(held.incident)}
        </button>
        <button onclick={() => recall(held.incident, held.job)}>Stand down again</button>
      </div>
    {:else}
      {@const { incident, jobs } = clash}
      {@render heading(`${jobs.length} ambulances were sent to ${placeOf(incident)}`)}
      <div class="cluster">
        {#each jobs as job (job.id)}
          <button onclick={() => recall(incident, job)}>Stand down {job.unit.name}</button>
        {/each}
        <button onclick={() => act(() => keepAll(incident, jobs))}>Keep them all</button>
      </div>
    {/if}
  </section>
{/each}

<style>
  section {
    overflow: hidden;
    border: 3px solid var(--critical);
    border-radius: var(--radius);
    background: var(--surface);
  }

  section > * {
    padding: 10px 12px;
  }

  h2 {
    display: flex;
    align-items: center;
    gap: var(--gap);
    background: var(--tone);
    color: var(--on-tone);
  }

  .cluster > button {
    flex: 1 1 auto;
  }

  .what {
    display: grid;
    flex: 1;
    gap: 2px;
  }
</style>
