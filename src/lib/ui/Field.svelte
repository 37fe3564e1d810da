<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends HTMLInputAttributes {
    label: string;
    hint?: string;
    value: string | number;
    /** With these it is a list to choose from. */
    options?: [value: string, label: string][];
  }
  let { label, hint, value = $bindable(), options, ...attributes }: Props = $props();
  const id = $props.id();
</script>

<div class="stack">
  <label for={id}><strong>{label}</strong></label>
  {#if hint}<p id="{id}-hint" class="quiet">{hint}</p>{/if}
  {#if options}
    <select {id} aria-describedby={hint && `${id}-hint`} bind:value>
      {#each options as [option, text] (option)}<option value={option}>{text}</option>{/each}
    </select>
  {:else}
    <input
      {id}
      aria-describedby={hint && `${id}-hint`}
      required
      autocomplete="off"
      {...attributes}
      bind:value
    />
  {/if}
</div>

<style>
  div {
    gap: 2px;
  }

  p {
    font-size: var(--small);
  }

  input,
  select {
    font-size: var(--body);
  }
</style>
