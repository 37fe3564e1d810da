<!-- The frame of each view: what to read at the top, and what to tap pinned under the thumb. -->
<script lang="ts">
  import type { Progress } from '$lib/call/next-step';
  import { afterPaint } from '$lib/device/after-paint';
  import type { Snippet } from 'svelte';
  import { getScreen } from '../screen.svelte';

  interface Props {
    heading: string;
    progress?: Progress;
    /** When this changes, what there is to read is made anew and takes the focus. */
    step?: string;
    children: Snippet;
    actions?: Snippet;
  }
  let { heading, progress, step, children, actions }: Props = $props();
  const screen = getScreen();

  /** Focus goes to the field, or else to the words, so a screen reader reads each new step. */
  function takeFocus(stage: HTMLElement) {
    void step;
    const find = (selector: string) => stage.querySelector<HTMLElement>(selector);
    const target = find('[data-focus]') ?? find('h2[tabindex]') ?? find('.read');
    const focus = () => target?.focus({ preventScroll: true });
    // Focusing forces a layout. Only a field needs it at once, to keep the keyboard up.
    const isField = target?.matches('[data-focus]');
    if (isField) focus();
    afterPaint(() => {
      for (const frame of [stage, find('.read')]) frame?.scrollTo(0, 0);
      if (!isField && !document.activeElement?.matches('input, textarea')) focus();
    });
  }
</script>

<div class="stage" {@attach takeFocus}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="read stack" tabindex="0" role="group" aria-label={heading}>
    <p class="caption">
      <span>{heading}</span>
      {#if progress}<span class="figures">{progress.at} of {progress.of}</span>{/if}
      {#if screen.languages}<screen.languages.Switch />{/if}
    </p>
    {#key step}{@render children()}{/key}
  </div>
  {#if actions}<div class="actions stack">{@render actions()}</div>{/if}
</div>

<style>
  .stage {
    display: flex;
    flex-direction: column;
    height: 100%;
    overflow-y: auto;
  }

  /* The shadows show only while there is more to scroll to. */
  .read {
    position: relative;
    flex: 1;
    gap: clamp(6px, 1.6dvh, 18px);
    min-height: 6.5rem;
    padding: clamp(6px, 1.6dvh, 20px) var(--pad);
    overflow-y: auto;
    outline-offset: -3px;
    background:
      linear-gradient(transparent, var(--surface) 40%) bottom / 100% 40px no-repeat local,
      linear-gradient(transparent, var(--edge)) bottom / 100% 10px no-repeat scroll;
  }

  .caption {
    display: flex;
    justify-content: space-between;
    gap: var(--gap);
  }

  .actions {
    padding: var(--gap) var(--pad) clamp(8px, 1.6dvh, 20px);
  }
</style>
