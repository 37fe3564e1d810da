<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleDashed from '@lucide/svelte/icons/circle-dashed';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** Absent until it is known. */
    ok: boolean | undefined;
    detail: string;
    children?: Snippet;
  }
  let { title, ok, detail, children }: Props = $props();
</script>

<section class="panel" aria-label={title}>
  <span class={ok ? 'good' : ok === false ? 'problem' : 'quiet'}>
    {#if ok}<CircleCheck />{:else if ok === false}<TriangleAlert />{:else}<CircleDashed />{/if}
  </span>
  <div class="stack">
    <h2>{title}: {ok ? 'yes' : ok === false ? 'no' : 'not checked'}</h2>
    <p class="quiet">{detail}</p>
    {#if children}<div class="cluster">{@render children()}</div>{/if}
  </div>
</section>

<style>
  section {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 12px;
    padding-block: 14px;
  }

  h2 {
    font-size: var(--body);
  }

  .cluster:not(:has(:global(*))) {
    display: none;
  }

  .good {
    color: var(--good);
  }
</style>
