<script lang="ts">
  import { typedAnswer } from '$lib/call/findings';
  import { sendingOf } from '$lib/call/sending';
  import { metronome } from '$lib/device/beat/metronome.svelte';
  import { prepareSearch } from '$lib/device/card-search';
  import type { LiveCall } from '$lib/device/live-call.svelte';
  import BeatBar from '$lib/ui/BeatBar.svelte';
  import Unsaved from '$lib/ui/Unsaved.svelte';
  import { untrack, type Snippet } from 'svelte';
  import BottomBar from './BottomBar.svelte';
  import CurrentView from './CurrentView.svelte';
  import Details from './Details.svelte';
  import LevelBand from './LevelBand.svelte';
  import { Screen, setScreen } from './screen.svelte';
  import TopBar from './TopBar.svelte';

  interface Props {
    call: LiveCall;
    onhold: () => void;
    onclosed: () => void;
    title?: string;
    /** Shown above everything else. Practice marks itself with it. */
    banner?: Snippet;
  }
  let { call, onhold, onclosed, title = 'Call', banner }: Props = $props();

  const screen = setScreen(new Screen(untrack(() => call)));
  prepareSearch(screen.call.state.pack);
  const isCoaching = $derived(
    screen.view.name === 'step' &&
      ['script', 'age-group', 'which-patient'].includes(screen.step.kind)
  );
</script>

<svelte:head><title>{title} · Stayline</title></svelte:head>

<div class="call" class:coaching={isCoaching}>
  <header>
    {@render banner?.()}
    <div class:settled={typedAnswer(call.state, 'location')}><TopBar {onhold} /></div>
    <Unsaved />
    {#if call.state.log.closed}
      <p class="notice" role="alert">
        Ended on another device. Carry on if the caller is still with you.
      </p>
    {/if}
    <div class:settled={sendingOf(call.state) === 'sent'}><LevelBand isBrief={isCoaching} /></div>
    {#if metronome.mode}<BeatBar />{/if}
  </header>
  <div class="middle">
    <main>
      {#if screen.view.name === 'more' && !screen.isWide}
        <Details {onhold} />
      {:else}
        <CurrentView {onclosed} />
      {/if}
    </main>
    {#if screen.isWide}<aside aria-label="Call details"><Details /></aside>{/if}
  </div>
  <BottomBar />
</div>

<style>
  .call {
    display: grid;
    grid-template: auto minmax(12rem, 1fr) auto / minmax(0, 1fr);
    height: 100dvh;
    padding: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom)
      env(safe-area-inset-left);
  }

  .notice {
    padding: 6px var(--pad);
    background: var(--ink);
    color: var(--page);
    font-size: var(--small);
  }

  .middle {
    display: flex;
    min-height: 0;
  }

  main,
  aside {
    contain: strict;
  }

  main {
    flex: 1;
    min-width: 0;
    background: var(--surface);
  }

  aside {
    width: clamp(260px, 32%, 400px);
    border-left: 1px solid var(--line);
  }

  :global(.large-text) .call {
    display: flex;
    flex-direction: column;
    height: auto;
    min-height: 100dvh;
  }

  :global(.large-text) .middle {
    flex: 1;
  }

  :global(.large-text) main {
    contain: none;
  }

  /* The header would fill a phone, so what is settled goes below the beat and the words to say. */
  :global(.large-text) .coaching header {
    display: contents;
  }

  :global(.large-text) .coaching header > :global(:not(.settled)),
  :global(.large-text) .coaching .middle {
    order: -1;
  }

  /* Any larger, and a phone could not show one instruction whole. */
  :global(.large-text) .coaching main {
    --speech: max(var(--body), min(1.75rem, 10.5vw));
    --large: max(var(--body), min(1.3125rem, 8vw));
  }
</style>
