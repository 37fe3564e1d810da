<!-- What is known so far and what else is at hand: beside the question, or under "More" on a phone. -->
<script lang="ts">
  import { findingsOf } from '$lib/call/findings';
  import { linesOf } from '$lib/call/next-step';
  import { agenciesToNotify, mentionsOnOffer, scriptsOnOffer } from '$lib/call/offers';
  import { describeResponse } from '$lib/call/response';
  import { sendingOf } from '$lib/call/sending';
  import { describeReason } from '$lib/call/short-report';
  import { hostsAtHand } from '$lib/call/tools/host';
  import { afterPaint } from '$lib/device/after-paint';
  import { metronome } from '$lib/device/beat/metronome.svelte';
  import PackLabel from '$lib/ui/PackLabel.svelte';
  import RateStepper from '$lib/ui/RateStepper.svelte';
  import Words from '$lib/ui/Words.svelte';
  import CallTools from './CallTools.svelte';
  import Local from './Local.svelte';
  import Mentions from './Mentions.svelte';
  import { getScreen } from './screen.svelte';
  import ScriptOptions from './ScriptOptions.svelte';
  import Toggle from './Toggle.svelte';
  import { startedTimers } from './tools/kept';
  import ToolButton from './tools/ToolButton.svelte';

  /** Given on a phone, where the top bar has no room for the call's tools. */
  let { onhold }: { onhold?: () => void } = $props();

  const screen = getScreen();
  const { call } = screen;

  // The next question is painted first. This panel follows a frame later.
  let known = $state.raw(call.state);
  $effect(() => {
    const latest = call.state;
    afterPaint(() => (known = latest));
  });

  const { pack, priority, log } = $derived(known);
  const findings = $derived(findingsOf(known).toReversed());
  const causes = $derived(priority?.reasons.flatMap((reason) => reason.causes) ?? []);
  const mentions = $derived(mentionsOnOffer(known));
  const agencies = $derived(agenciesToNotify(known));
  const scripts = $derived(scriptsOnOffer(known));
  const prompts = $derived(linesOf(known, 'prompts'));
  const notes = $derived(linesOf(known, 'notes'));
  const hosts = $derived(hostsAtHand(known, screen.step, startedTimers(call)));
  const response = $derived(sendingOf(known) === 'early' ? undefined : priority?.response);
</script>

<div class="details stack">
  {#if onhold}
    <CallTools {onhold} />
    {#if metronome.mode}<RateStepper />{/if}
  {/if}

  {#if screen.isWide && screen.step.kind === 'script'}
    <ScriptOptions exits={screen.step.anytime} />
  {/if}

  {#if priority}
    <section aria-labelledby="why">
      <h2 id="why" class="caption">Why {priority.level.name} · {priority.code}</h2>
      <ul>
        {#each priority.reasons as reason (reason.code)}<li>
            <strong>{describeReason(reason)}</strong>
          </li>{/each}
      </ul>
      {#if response}<p>{describeResponse(response)}</p>{/if}
    </section>
  {/if}

  {#if hosts.length > 0 || notes.length > 0 || pack.pages.length > 0}
    <section class="stack" aria-label="Tools and guidance">
      {#each hosts as host (host.tool.name)}<ToolButton {host} />{/each}
      {#if notes.length > 0 || pack.pages.length > 0}
        <button class="row" onclick={() => screen.show({ name: 'reference' })}>
          Notes and guidance
        </button>
      {/if}
    </section>
  {/if}

  {#if mentions.length > 0}
    <section class="stack" aria-labelledby="mentions">
      <h2 id="mentions" class="caption">Tick if the caller mentions it</h2>
      <Mentions facts={mentions} />
    </section>
  {/if}

  {#if agencies.length > 0}
    <section class="stack" aria-labelledby="agencies">
      <h2 id="agencies" class="caption">Tell if needed, then tick</h2>
      <div class="cluster">
        {#each agencies as { id, label } (id)}
          {@const told = log.notified.includes(id)}
          <Toggle
            {label}
            on={told}
            ontoggle={() => call.record({ kind: 'notified', agency: id, told: !told })}
          />
        {/each}
      </div>
    </section>
  {/if}

  <Local only="numbers" />

  {#if prompts.length > 0}
    <section class="stack" aria-labelledby="prompts">
      <h2 id="prompts" class="caption">Keep in mind</h2>
      {#each prompts as line (line.id)}<p class="small">
          <Words text={line.text} person={screen.person} />
        </p>{/each}
    </section>
  {/if}

  <section aria-labelledby="answers">
    <h2 id="answers" class="caption">
      {findings.length > 0 ? 'Answers · tap to correct' : 'No answers yet'}
    </h2>
    {#each findings as { fact, text } (fact.id)}
      <button
        class="plain row answer"
        class:cause={causes.includes(fact.id)}
        onclick={() => screen.show({ name: 'correct', fact })}
      >
        <span class="quiet">{fact.label}</span>
        <strong dir="auto">{text}</strong>
      </button>
    {/each}
  </section>

  {#if log.notes.length > 0}
    <section class="stack" aria-labelledby="notes">
      <h2 id="notes" class="caption">Notes</h2>
      {#each log.notes as note, at (at)}<p dir="auto">{note.text}</p>{/each}
    </section>
  {/if}

  <div class="stack">
    {#each scripts as script (script.id)}
      <button class="row" onclick={() => screen.act({ kind: 'script-opened', script: script.id })}>
        Script: {script.title}
      </button>
    {/each}
    {#each pack.pages as { id, title } (id)}
      <button class="row" onclick={() => screen.show({ name: 'reference', page: id })}>
        {title}
      </button>
    {/each}
    <button class="row" onclick={() => screen.show({ name: 'level' })}>
      Send early or change the level
    </button>
  </div>
  <PackLabel {pack} />
</div>

<style>
  .details {
    position: relative;
    gap: 16px;
    height: 100%;
    padding: 12px 16px;
    overflow-y: auto;
  }

  .small {
    font-size: var(--small);
  }

  .answer {
    flex-wrap: wrap;
    row-gap: 0;
    padding-inline: 0;
    border-width: 0 0 1px;
    border-radius: 0;
    overflow-wrap: break-word;
  }

  /* An answer that does not fit beside its label goes under it, and so keeps its words whole. */
  .answer span {
    flex: 1 1 min-content;
  }

  .answer strong {
    margin-left: auto;
    overflow-wrap: anywhere;
    text-align: right;
  }

  .cause {
    padding-left: 10px;
    box-shadow: inset 4px 0 var(--ink);
  }
</style>
