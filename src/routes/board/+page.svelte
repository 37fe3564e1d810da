<script lang="ts">
  import { centre } from '$lib/device/centre.svelte';
  import { board } from '$lib/device/dispatch/board.svelte';
  import { fleet } from '$lib/device/dispatch/fleet.svelte';
  import { currentPack } from '$lib/device/packs';
  import { wakeLock } from '$lib/device/wake-lock.svelte';
  import DataAge from '$lib/ui/dispatch/DataAge.svelte';
  import DutyGate from '$lib/ui/DutyGate.svelte';
  import { newCall } from '$lib/ui/new-call';
  import PackProblem from '$lib/ui/PackProblem.svelte';
  import RunningBeat from '$lib/ui/RunningBeat.svelte';
  import Unsaved from '$lib/ui/Unsaved.svelte';
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import Phone from '@lucide/svelte/icons/phone';
  import { onMount } from 'svelte';
  import Panes from './Panes.svelte';

  // The centre can change its pack while this screen is showing.
  const pack = $derived(currentPack());

  const { current, alerts } = $derived(board);

  onMount(() => wakeLock.hold());
</script>

<svelte:head><title>Board · Stayline</title></svelte:head>

<div class="board">
  <header>
    <a class="button plain" href="/"><ArrowLeft />Home</a>
    <h1>Board</h1>
    <button class="primary" onclick={() => newCall(pack, '/board')}><Phone />New call</button>
  </header>
  <main>
    <PackProblem {pack} />
    <Unsaved />
    <RunningBeat />
    <div class="cluster">
      <p role="alert">
        {#if alerts}<strong data-tone="critical">{alerts}</strong>{/if}
      </p>
      <DataAge />
      {#if fleet.current.units.some(({ demo }) => demo)}
        <strong data-tone="urgent">Demo units</strong>
      {/if}
    </div>
    <DutyGate>
      {#if centre.user?.role === 'crew'}
        <p>The board is for the dispatcher. Your unit and its job are on the home screen.</p>
      {:else if current?.units.length === 0}
        <p>There are no units yet. Calls work without them.</p>
        <a class="button primary" href="/fleet">Set up places and units</a>
      {:else if current}
        <Panes {current} />
      {/if}
    </DutyGate>
  </main>
</div>

<style>
  .board,
  main {
    display: flex;
    flex-direction: column;
    gap: var(--gap);
  }

  .board {
    height: 100dvh;
    padding: var(--gap) min(var(--pad), 16px);
  }

  main {
    flex: 1;
    min-height: 0;
  }

  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--gap);
  }

  header a {
    padding-left: 0;
    color: var(--action);
  }

  h1 {
    flex: 1;
    white-space: nowrap;
  }

  [role='alert']:empty {
    position: absolute;
  }

  [data-tone] {
    display: block;
    padding: 2px 10px;
    border-radius: 6px;
    background: var(--tone);
    color: var(--on-tone);
  }
</style>
