<!-- The next status is always in the same place, under the thumb. The rest opens above it. -->
<script lang="ts">
  import { formatElapsed, MINUTE_MS } from '$lib/basics/time';
  import type { Status } from '$lib/call/job-events';
  import { STATUS_LABELS } from '$lib/call/job-words';
  import { statusOf } from '$lib/call/jobs';
  import { board } from '$lib/device/dispatch/board.svelte';
  import {
    laterStatuses,
    nextStatus,
    questionBeforeAvailable,
    statusSince
  } from '$lib/dispatch/progress';
  import { tapGuard } from '$lib/ui/tap-guard.svelte';
  import { theme } from '$lib/ui/theme.svelte';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import BeforeAvailable from './BeforeAvailable.svelte';
  import DataAge from '$lib/ui/dispatch/DataAge.svelte';
  import type { OpenJob } from './open-job.svelte';

  const MINUTES_AGO = [1, 2, 3, 4, 5, 10, 15, 20, 30, 45, 60, 90, 120];

  let { open, warning }: { open: OpenJob; warning?: string } = $props();
  const { job, isRunning, isRecalled, isCrew } = $derived(open);

  const status = $derived(statusOf(job));
  const next = $derived(isRunning ? nextStatus(job) : undefined);
  const spent = $derived(board.now - statusSince(job));
  const urgent = $derived(warning ?? open.prompts.find(({ isUrgent }) => isUrgent)?.text);

  // A drawer belongs to the status that it was opened in, whichever device moves the job on.
  let opened = $state<{ drawer: 'more' | 'question'; status?: Status }>();
  const drawer = $derived(opened && opened.status === status ? opened.drawer : undefined);
  const question = $derived(drawer === 'question' ? questionBeforeAvailable(job) : undefined);
  const isOpen = $derived(drawer === 'more' || question !== undefined);
  /** Large text leaves room only for what is most pressing. The rest is under "More". */
  const isBrief = $derived(theme.hasLargeText && !isOpen);
  $effect(() => {
    if (!drawer) opened = undefined;
  });

  function report(reached: Status) {
    if (tapGuard.isUp) return;
    if (reached !== 'available' || !isRunning || !questionBeforeAvailable(job)) {
      open.setStatus(reached);
      return;
    }
    tapGuard.raise();
    opened = { drawer: 'question', status };
  }

  function toggle() {
    tapGuard.raise();
    opened = isOpen ? undefined : { drawer: 'more', status };
  }

  /** A key that is held down would otherwise walk through the whole job. */
  function ignoreRepeats(event: KeyboardEvent) {
    if (event.repeat && event.key === 'Enter') event.preventDefault();
  }
</script>

{#snippet takeBack(last: Status)}
  <button
    class="wide"
    onclick={() => open.record({ kind: 'job-status-undone', job: job.id, status: last })}
  >
    <Undo2 />Take back “{STATUS_LABELS[last]}”
  </button>
{/snippet}

<section aria-label="Status">
  {#if question}
    <div class="drawer" role="alert"><BeforeAvailable {open} {question} /></div>
  {:else if drawer === 'more'}
    <div class="drawer">
      {#each laterStatuses(job).filter((one) => one !== next) as other (other)}
        <button onclick={() => report(other)}>{STATUS_LABELS[other]}</button>
      {/each}
      {#if status}{@render takeBack(status)}{/if}
    </div>
  {/if}

  <div class="line">
    <div class="words">
      <p class:unseen={isBrief && urgent}>
        <strong role="status">
          {isRecalled ? 'Stood down' : status ? STATUS_LABELS[status] : 'Sent'}
        </strong>
        {#if isRunning}<span class="figures">{formatElapsed(spent)}</span>{/if}
      </p>
      {#if urgent}<p class="problem one-line">{urgent}</p>{/if}
      {#if board.problem}<p class="problem" role="alert">{board.problem}</p>{/if}
      <DataAge {isBrief} />
    </div>
    {#if next && ((!isCrew && !isBrief) || isOpen || open.minutesAgo > 0)}
      <select aria-label="When it happened" bind:value={open.minutesAgo}>
        <option value={0}>Just now</option>
        {#each MINUTES_AGO.filter((ago) => ago * MINUTE_MS <= spent) as ago (ago)}
          <option value={ago}>{ago} min ago</option>
        {/each}
      </select>
    {/if}
  </div>

  <div class="line">
    {#if next}
      <button class="primary next" onclick={() => report(next)} onkeydown={ignoreRepeats}>
        {STATUS_LABELS[next]}
      </button>
    {:else}
      <a class="button next" href={isCrew ? '/' : '/board'}>Done</a>
    {/if}
    <button class="more" aria-expanded={isOpen} onclick={toggle}>
      {#if isOpen}<ChevronDown />Close{:else}<ChevronUp />More{/if}
    </button>
  </div>
</section>

<style>
  section {
    position: sticky;
    bottom: 0;
    display: flex;
    flex-direction: column;
    gap: var(--gap);
    /* It cannot rise over the page's heading, so any taller and its buttons would leave the screen. */
    max-height: calc(100dvh - 4.5rem);
    margin: 0 calc(-1 * var(--pad)) calc(-1 * var(--pad));
    padding: var(--gap) var(--pad) 12px;
    overflow-y: auto;
    border-top: 1px solid var(--edge);
    background: var(--surface);
  }

  .drawer {
    display: grid;
    grid-template-columns: 1fr 1fr;
    grid-auto-rows: max-content;
    gap: var(--gap);
    min-height: var(--answer);
    margin-inline: -6px;
    padding: 6px 6px 12px;
    overflow-y: auto;
    border-bottom: 1px solid var(--line);
  }

  .wide {
    grid-column: 1 / -1;
  }

  .line {
    display: flex;
    align-items: center;
    gap: 12px;
  }

  .words,
  .next {
    flex: 1;
    min-width: 0;
  }

  select {
    width: auto;
    padding-inline: var(--gap);
    font-size: var(--body);
  }

  .next,
  .more {
    min-height: 80px;
  }

  .next {
    font-size: var(--speech);
  }

  .more {
    flex-direction: column;
    gap: 0;
    width: 4.75rem;
    padding-inline: 0;
  }

  /* The bar must leave room for the job itself. */
  :global(.large-text) .line {
    flex-wrap: wrap;
    gap: 0 var(--gap);
    font-size: var(--small);
  }

  :global(.large-text) .words {
    flex-basis: 9rem;
  }

  :global(.large-text) .next {
    min-height: var(--answer);
    font-size: var(--small);
  }

  :global(.large-text) .more {
    width: 3rem;
    min-height: var(--answer);
  }

  :global(.large-text) .more :global(svg) {
    display: none;
  }

  :global(.large-text) .drawer {
    grid-template-columns: minmax(0, 1fr);
  }
</style>
