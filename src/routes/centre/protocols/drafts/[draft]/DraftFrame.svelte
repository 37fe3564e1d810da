<script lang="ts">
  import { page } from '$app/state';
  import { explainAll } from '$lib/authoring/problems/explain';
  import { DraftCheck } from '$lib/device/authoring/draft-check.svelte';
  import { Draft } from '$lib/device/authoring/draft.svelte';
  import type { StoredDraft } from '$lib/device/authoring/drafts';
  import { downloadPack, headingOf } from '$lib/device/authoring/shelf';
  import Tabs from '$lib/ui/Tabs.svelte';
  import Download from '@lucide/svelte/icons/download';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { untrack, type Snippet } from 'svelte';
  import { setEditing } from './context';

  let { stored, children }: { stored: StoredDraft; children: Snippet } = $props();

  const STEPS = ['Edit', 'Check', 'Changes', 'Languages', 'Approve'];
  /** The next edit would throw a proof away, so between edits it waits this long. */
  const REST_MS = 15_000;
  const draft = new Draft(untrack(() => stored));
  const check = new DraftCheck();
  const base = `/centre/protocols/drafts/${draft.id}`;
  setEditing({ draft, check, base });

  $effect(() => {
    const { source } = draft;
    untrack(() => check.run(source));
  });
  $effect(() => () => check.stop());

  const step = $derived(page.url.pathname.split('/').slice(0, 6).join('/'));
  const isProofAwaited = $derived([`${base}/check`, `${base}/approve`].includes(step));
  $effect(() => {
    if (check.stage !== 'proving') return;
    const timer = setTimeout(() => check.prove(), isProofAwaited ? 0 : REST_MS);
    return () => clearTimeout(timer);
  });

  const { name, version } = $derived(headingOf(draft.source));
  const count = $derived.by(() => {
    const { problems } = check;
    return untrack(() => explainAll(draft, problems).length);
  });
  const verdict = $derived.by(() => {
    if (check.failure) return check.failure;
    if (check.stage === 'checking') return 'Checking…';
    if (count > 0) return `${count} ${count === 1 ? 'problem' : 'problems'}`;
    if (check.stage === 'done') return 'Passes the checker';
    return isProofAwaited ? 'No problems so far. Walking every card…' : 'No problems so far';
  });
</script>

<svelte:window onbeforeunload={(event) => !draft.isSaved && event.preventDefault()} />

<div class="heading cluster screen-only">
  <div class="title">
    <h2>{name} {version}</h2>
    <p role="status" class:problem={check.stage === 'done' && !check.hasPassed}>{verdict}</p>
  </div>
  <button disabled={!draft.canUndo} onclick={() => draft.undo()}><Undo2 size={20} />Undo</button>
  <button aria-label="Download" onclick={() => downloadPack(draft.source)}>
    <Download size={20} /><span>Download</span>
  </button>
</div>
{#if draft.problem}<p class="problem" role="alert">{draft.problem}</p>{/if}
<Tabs
  label="Draft"
  tabs={STEPS.map((step) => [`${base}/${step.toLowerCase()}`, step])}
  current={step}
/>
{@render children()}

<style>
  .title {
    flex: 1 1 8rem;
  }

  @media (max-width: 480px) {
    button span {
      display: none;
    }
  }
</style>
