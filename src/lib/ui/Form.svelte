<!-- A form that says why it failed, keeps what was typed, and cannot be sent twice. -->
<script lang="ts">
  import { afterPaint } from '$lib/device/after-paint';
  import type { Snippet } from 'svelte';

  interface Props {
    action: string;
    /** It may return a message to show. */
    submit: () => Promise<unknown>;
    /** For work that can take seconds or hold up the page: what the button says meanwhile. */
    working?: string;
    children?: Snippet;
  }
  let { action, submit, working, children }: Props = $props();

  let isBusy = $state(false);
  let problem = $state('');
  let done = $state('');

  async function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    if (isBusy) return;
    isBusy = true;
    problem = done = '';
    if (working) await new Promise<void>(afterPaint);
    try {
      const result = await submit();
      if (typeof result === 'string') done = result;
    } catch (cause) {
      problem = (cause as Error).message;
    }
    isBusy = false;
  }
</script>

<form class="stack" {onsubmit}>
  {@render children?.()}
  {#if problem}<p class="problem" role="alert">{problem}</p>{/if}
  {#if done}<p role="status"><strong>{done}</strong></p>{/if}
  <!-- A button that is disabled outright loses the focus. -->
  <button class="primary" aria-disabled={isBusy} aria-live={working ? 'polite' : undefined}>
    {isBusy && working ? working : action}
  </button>
</form>

<style>
  form {
    gap: 14px;
  }

  [aria-disabled='true'] {
    border-color: var(--edge);
    background: var(--sunken);
    color: var(--quiet);
    cursor: progress;
  }
</style>
