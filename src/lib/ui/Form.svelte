<!-- A form that says why it failed, keeps what was typed, and cannot be sent twice. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    action: string;
    /** It may return a message to show. */
    submit: () => Promise<unknown>;
    children?: Snippet;
  }
  let { action, submit, children }: Props = $props();

  let isBusy = $state(false);
  let problem = $state('');
  let done = $state('');

  async function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    isBusy = true;
    problem = done = '';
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
  <button class="primary" disabled={isBusy}>{action}</button>
</form>

<style>
  form {
    gap: 14px;
  }
</style>
