<!-- The level, why, and whether help has gone. Its height is fixed, so nothing moves when it rises. -->
<script lang="ts">
  import { isWaiting } from '$lib/call/dispatching';
  import { isServing } from '$lib/call/jobs';
  import { describeResponse } from '$lib/call/response';
  import { sendAction, sendingOf } from '$lib/call/sending';
  import { describeReason } from '$lib/call/short-report';
  import LevelShape from '$lib/ui/LevelShape.svelte';
  import { tapGuard } from '$lib/ui/tap-guard.svelte';
  import Check from '@lucide/svelte/icons/check';
  import { getScreen } from './screen.svelte';

  /** With large text, it then leaves out the response and the reasons. */
  let { isBrief }: { isBrief: boolean } = $props();

  const screen = getScreen();
  const { call } = screen;
  const { priority, log } = $derived(call.state);
  const sending = $derived(sendingOf(call.state));
  // Until the level is earned, its response (perhaps "no ambulance") is not one to act on.
  const response = $derived(sending === 'early' ? undefined : priority?.response);
  const isNobodySent = $derived(response?.crew === 'none');

  /** With a board, help is on its way only while an ambulance is, and a person may say none need go. */
  const boardWord = $derived.by(() => {
    const { jobs, link } = log.dispatch;
    if (!screen.hasBoard || sending === 'early' || jobs.some(isServing)) return undefined;
    if (!isWaiting(call.state)) return link ? 'linked' : 'no ambulance';
    return log.sent && 'needs a unit';
  });

  const verdict = $derived.by(() => {
    if (!priority) return '';
    if (boardWord) return `: ${boardWord}`;
    return {
      early: ' so far',
      now: `: ${isNobodySent ? 'no ambulance' : 'send now'}`,
      changed: ': tell the crew',
      sent: ': help sent'
    }[sending];
  });

  function send() {
    tapGuard.raise();
    call.keepLocation();
    call.record(sendAction(call.state));
  }
</script>

<section
  aria-label="Level"
  data-tone={sending === 'early' ? undefined : priority?.level.tone}
  class:empty={!priority}
  class:brief={isBrief && sending !== 'sent'}
>
  {#if priority}<LevelShape tone={priority.level.tone} size={26} />{/if}
  <p role="status">
    <strong>{priority?.level.name ?? 'No level yet'}<span class="verdict">{verdict}</span></strong>
    {#if response}<span class="one-line response">{describeResponse(response)}</span>{/if}
    {#if priority}<span class="one-line why">
        {priority.reasons.map(describeReason).join(' · ')}
      </span>{/if}
  </p>
  {#if screen.hasBoard}
    {#await import('./SendUnit.svelte')}
      {@render plain()}
    {:then { default: SendUnit }}
      <SendUnit {plain} isChanged={sending === 'changed' && !boardWord} />
    {:catch}
      {@render plain()}
    {/await}
  {:else}
    {@render plain()}
  {/if}
</section>

{#snippet plain()}
  {#if (sending === 'now' && !isNobodySent) || sending === 'changed'}
    <button onclick={send}>{log.sent ? 'Crew told' : 'Mark sent'}</button>
  {:else if sending === 'sent'}
    <Check size={28} />
  {/if}
{/snippet}

<style>
  section {
    display: flex;
    align-items: center;
    gap: 10px;
    min-height: 64px;
    padding: 4px var(--gap) 4px var(--pad);
    background: var(--tone, var(--sunken));
    color: var(--on-tone, var(--ink));
  }

  .empty {
    color: var(--quiet);
  }

  p {
    display: grid;
    flex: 1;
    min-width: 0;
    line-height: 1.2;
  }

  strong {
    font-size: var(--large);
  }

  button {
    flex: none;
    border-color: transparent;
  }

  .response {
    font-weight: 600;
  }

  @media (min-width: 600px) {
    p {
      grid-template-columns: auto minmax(0, 1fr);
      align-items: baseline;
      column-gap: 16px;
    }

    .why {
      grid-column: 1 / -1;
    }
  }

  @media (max-width: 599px) {
    .one-line {
      font-size: var(--small);
    }

    strong {
      font-size: var(--body);
    }

    button {
      padding-inline: 10px;
    }

    /* The unit's whole name needs the room. The response is back as soon as it is sent. */
    section:has(:global(.send)) span {
      position: absolute;
      width: 1px;
      overflow: hidden;
      clip-path: inset(50%);
      white-space: nowrap;
    }

    section:has(:global(.send)) strong {
      font-size: var(--large);
    }
  }

  /* An on-screen keyboard leaves little room. */
  @media (max-height: 480px) {
    .empty {
      display: none;
    }
  }

  :global(.large-text) section {
    flex-wrap: wrap;
  }

  :global(.large-text) .brief .one-line {
    display: none;
  }

  :global(.large-text) p {
    flex-basis: 80%;
    grid-template-columns: minmax(0, 1fr);
  }

  :global(.large-text) section > :global(button) {
    flex: auto;
    max-width: 100%;
  }
</style>
