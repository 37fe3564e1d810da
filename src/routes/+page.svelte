<script lang="ts">
  import { afterNavigate, goto, preloadCode } from '$app/navigation';
  import { afterPaint } from '$lib/device/after-paint';
  import { metronome } from '$lib/device/beat/metronome.svelte';
  import { openCalls, type CallList } from '$lib/device/calls';
  import { centre } from '$lib/device/centre.svelte';
  import { trackChanges } from '$lib/device/changes.svelte';
  import { desk } from '$lib/device/desk.svelte';
  import { isLocked } from '$lib/device/locks';
  import { offline } from '$lib/device/offline.svelte';
  import { currentPack } from '$lib/device/packs';
  import { newCall } from '$lib/ui/new-call';
  import PackLabel from '$lib/ui/PackLabel.svelte';
  import PackProblem from '$lib/ui/PackProblem.svelte';
  import RunningBeat from '$lib/ui/RunningBeat.svelte';
  import SyncSummary from '$lib/ui/SyncSummary.svelte';
  import Unsaved from '$lib/ui/Unsaved.svelte';
  import Ambulance from '@lucide/svelte/icons/ambulance';
  import BookOpen from '@lucide/svelte/icons/book-open';
  import GraduationCap from '@lucide/svelte/icons/graduation-cap';
  import HeartPulse from '@lucide/svelte/icons/heart-pulse';
  import History from '@lucide/svelte/icons/history';
  import Phone from '@lucide/svelte/icons/phone';
  import Settings from '@lucide/svelte/icons/settings';
  import UserRound from '@lucide/svelte/icons/user-round';
  import AppOffers from './AppOffers.svelte';
  import OfflineSign from './OfflineSign.svelte';
  import OpenCalls from './OpenCalls.svelte';
  import ThemeButton from './ThemeButton.svelte';

  /** After this long, whoever opens the app more likely has a new caller than the old one. */
  const RESUME_WITHIN_MS = 30 * 60 * 1000;

  let open = $state.raw<CallList>();
  let jobs = $state.raw<string[]>([]);

  // "New call" is painted first. Everything that reads the disk follows it.
  afterNavigate(({ type }) => {
    void preloadCode('/call/next');
    if (type === 'enter') afterPaint(resumeAfterCrash);
  });

  $effect(() => {
    trackChanges();
    afterPaint(async () => (open = await openCalls()));
  });

  // The centre can change its pack while this screen is showing.
  const pack = $derived(currentPack());
  const published = $derived(centre.standing?.info?.published);

  async function resumeAfterCrash() {
    const call = (await openCalls()).calls.find(
      ({ status, touchedAt, isRemote }) =>
        status === 'open' && !isRemote && Date.now() - touchedAt < RESUME_WITHIN_MS
    );
    if (call && !(await isLocked(`call ${call.id}`)) && !desk.call) await goto(`/call/${call.id}`);
  }

  function startBeat() {
    if (!desk.isBeating) metronome.start('home', metronome.mode ?? 'continuous');
  }
</script>

<svelte:head><title>Stayline</title></svelte:head>

<div class="home">
  <header>
    <h1>Stayline</h1>
    <OfflineSign copy={offline.copy} />
    <ThemeButton />
  </header>

  <main class="stack">
    <button class="primary new" onclick={() => newCall(pack)}><Phone size={36} />New call</button>
    <PackProblem {pack} />
    {#if centre.hasUnits && !centre.isDispatching}
      {#await import('$lib/ui/dispatch/CrewHome.svelte') then { default: CrewHome }}<CrewHome
          onjobs={(calls) => (jobs = calls)}
        />{/await}
    {/if}
    <nav aria-label="Main">
      {#if centre.isDispatching}
        <a class="button board" href="/board">
          <Ambulance size={28} />Board
          {#await import('./BoardCounts.svelte') then { default: BoardCounts }}<BoardCounts
            />{/await}
        </a>
      {/if}
      <a class="button door" href="/look-up"><BookOpen size={28} />Look up</a>
      <a class="button door" href="/practise"><GraduationCap size={28} />Practise</a>
      <a class="button tool" href="/metronome" onclick={startBeat}><HeartPulse />CPR metronome</a>
      <a class="button tool" href="/history"><History />History</a>
    </nav>

    <Unsaved />
    {#if centre.user}
      {#await import('./FeedbackNotice.svelte') then { default: FeedbackNotice }}<FeedbackNotice
        />{/await}
    {/if}
    <RunningBeat />
    {#if open?.failed}
      <p class="problem">Stored calls cannot be read just now. New calls still work.</p>
    {/if}
    {#if open}<OpenCalls calls={open.calls} {jobs} />{/if}
    {#if open?.calls.every(({ isRemote }) => isRemote) && !metronome.mode}<AppOffers />{/if}

    <div class="stack">
      {#if centre.isShared}
        <a class="button row" href="/duty">
          <UserRound />
          {#if centre.user}<span>On duty: <strong>{centre.user.name}</strong></span>{:else}<strong>
              Go on duty
            </strong>{/if}
        </a>
      {/if}
      <a class="button row" href="/settings">
        <SyncSummary /><span class="settings caption"><Settings />Settings</span>
      </a>
    </div>
  </main>

  <footer>
    {#await pack then loaded}
      <PackLabel pack={loaded} />
      {#if published && published !== loaded.hash}
        <p class="caption problem">The centre's current version is not on this device yet.</p>
      {/if}
    {:catch}{/await}
  </footer>
</div>

<style>
  .home {
    display: grid;
    grid-template: auto 1fr auto / minmax(0, 1fr);
    gap: var(--pad);
    max-width: 860px;
    min-height: 100dvh;
    margin: auto;
    padding: var(--gap) var(--pad) var(--pad);
  }

  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
  }

  h1 {
    flex: 1;
    white-space: nowrap;
  }

  main {
    gap: var(--pad);
  }

  .new {
    gap: 16px;
    min-height: clamp(112px, 22dvh, 260px);
    font-size: var(--speech);
  }

  nav {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(max(8rem, 40%), 1fr));
    gap: var(--pad);
  }

  .board {
    flex-wrap: wrap;
    grid-column: 1 / -1;
    min-height: var(--answer);
    font-size: var(--large);
  }

  .settings {
    display: grid;
    flex: none;
    justify-items: center;
  }

  .tool {
    padding-inline: var(--gap);
    border-color: var(--line);
  }

  .door {
    font-size: var(--large);
    flex-direction: column;
    min-height: clamp(80px, 13dvh, 140px);
    text-align: center;
  }
</style>
