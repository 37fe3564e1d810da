<!-- A row or grid of answers. The last is always bottom right, and number keys press them in order. -->
<script lang="ts" module>
  export interface Choice {
    /** As the pack writes it, with its placeholders. */
    label: string;
    choose: () => void;
    primary?: boolean;
    /** The answer that is being corrected. */
    current?: boolean;
  }
</script>

<script lang="ts">
  import { plainText } from '$lib/protocol/wording';
  import { tapGuard } from '$lib/ui/tap-guard.svelte';
  import Label from '../Label.svelte';
  import { getScreen } from '../screen.svelte';

  interface Props {
    choices: Choice[];
    /** Shown before the last choice, but only where two columns would leave a gap there. */
    spare?: Choice;
    hasKeys?: boolean;
  }
  let { choices, spare, hasKeys = true }: Props = $props();

  const screen = getScreen();
  const labels = $derived(choices.map(({ label }) => plainText(label, screen.person)));
  const longestWord = $derived(
    Math.max(...labels.flatMap((label) => label.split(' ')).map((word) => word.length))
  );
  const longest = $derived(Math.max(...labels.map((label) => label.length)));
  const phoneColumns = $derived.by(() => {
    if (choices.length !== 4 && longest <= 18 && longestWord <= 9)
      return Math.min(3, choices.length);
    return Math.min(2, choices.length);
  });
  const columns = $derived(
    choices.length <= 4 && longest <= 22 && longestWord <= 9 ? choices.length : phoneColumns
  );
  const shown = $derived(
    spare && phoneColumns === 2 && choices.length % 2 === 1
      ? [...choices.slice(0, -1), spare, ...choices.slice(-1)]
      : choices
  );

  function onkeydown(event: KeyboardEvent) {
    const isTyping = event.target instanceof Element && event.target.matches('input, textarea');
    const isPlain = !(event.repeat || event.ctrlKey || event.metaKey || event.altKey);
    const choice = /^[1-9]$/.test(event.key) ? shown[Number(event.key) - 1] : undefined;
    if (!choice || !hasKeys || isTyping || !isPlain) return;
    // Otherwise the digit would land in the next question's field.
    event.preventDefault();
    press(choice);
  }

  /** A button can outlive its question, and a key is not stopped by the guard over the screen. */
  function press(choice: Choice) {
    if (!tapGuard.isUp) choice.choose();
  }
</script>

<svelte:window {onkeydown} />

<div
  role="group"
  aria-label="Answers"
  style:--phone={phoneColumns}
  style:--wide={shown === choices ? columns : phoneColumns}
>
  {#each shown as choice, at (at)}
    <button
      type="button"
      class:primary={choice.primary}
      aria-current={choice.current}
      aria-keyshortcuts={hasKeys ? String(at + 1) : undefined}
      data-key={hasKeys ? at + 1 : undefined}
      onclick={() => press(choice)}
    >
      <Label text={choice.label} />
    </button>
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(var(--phone), minmax(0, 1fr));
    gap: var(--gap);
  }

  button {
    position: relative;
    min-height: var(--answer);
    padding-inline: 6px;
    border-width: 2px;
  }

  button:not(.primary) {
    background: var(--page);
  }

  button:last-child {
    grid-column-end: -1;
  }

  button[aria-current='true'] {
    border-color: var(--action);
    background: var(--chosen);
  }

  @media (min-width: 600px) {
    div {
      grid-template-columns: repeat(var(--wide), minmax(0, 1fr));
    }

    button {
      min-height: clamp(var(--answer), 10dvh, 96px);
      padding-inline: 10px;
      font-size: var(--large);
    }
  }

  @media (hover: hover) and (min-width: 600px) {
    button[data-key] {
      padding-block: 16px 8px;
    }

    button[data-key]::after {
      content: attr(data-key) / '';
      position: absolute;
      top: 2px;
      left: 8px;
      font-size: var(--small);
      font-weight: 400;
    }
  }

  :global(.large-text) div {
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 9rem), 1fr));
  }
</style>
