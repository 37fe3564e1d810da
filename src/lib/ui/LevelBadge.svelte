<!-- A level as word, colour and shape together. -->
<script lang="ts">
  import type { Level } from '$lib/protocol/pack';
  import LevelShape from './LevelShape.svelte';

  let { level }: { level?: Pick<Level, 'name' | 'tone'> } = $props();
</script>

<span class="badge" data-tone={level?.tone ?? 'minimal'}>
  {#if level}<LevelShape tone={level.tone} size={14} />{/if}
  {level?.name ?? 'No level'}
</span>

<style>
  .badge {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: 6px;
    padding: 4px 10px;
    border-radius: 6px;
    background: var(--tone);
    color: var(--on-tone);
    font-weight: 700;
    white-space: nowrap;
  }
</style>
