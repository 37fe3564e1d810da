<!-- Findings that no question asks for. They are kept apart from the answers, so as not to pass for them. -->
<script lang="ts">
  import type { Fact } from '$lib/protocol/pack';
  import { getScreen } from './screen.svelte';
  import Toggle from './Toggle.svelte';

  let { facts }: { facts: Fact[] } = $props();
  const { call } = getScreen();
</script>

<div class="cluster" role="group" aria-label="Caller mentioned">
  {#each facts as { id, label } (id)}
    {@const on = call.state.course.known(id) === 'yes'}
    <Toggle
      {label}
      {on}
      ontoggle={() => call.record({ kind: 'answered', fact: id, value: on ? 'no' : 'yes' })}
    />
  {/each}
</div>

<style>
  div {
    font-size: var(--small);
  }
</style>
