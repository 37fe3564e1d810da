<script lang="ts">
  import type { Host } from '$lib/call/tools/host';
  import { TOOLS } from './catalogue';

  let { host, onclose }: { host: Host; onclose: () => void } = $props();
  const name = $derived(host.tool.name);
</script>

{#await TOOLS[name].load() then { default: Loaded }}
  <Loaded {host} />
{:catch}
  <div class="panel stack">
    <p class="problem" role="alert">This tool did not load. Ask the question without it.</p>
    <button onclick={onclose}>Return to the call</button>
  </div>
{/await}
