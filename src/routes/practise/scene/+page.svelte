<script lang="ts">
  import { drillsFor } from '$lib/practice/scene/catalogue';
  import PackLabel from '$lib/ui/PackLabel.svelte';
  import Page from '$lib/ui/Page.svelte';
  import DrillList from './DrillList.svelte';
  import Story from './Story.svelte';

  let { data } = $props();

  const drills = $derived(drillsFor(data.pack));
  const drill = $derived(drills.find(({ id }) => id === data.wanted));
  const list = $derived(`/practise/scene?pack=${data.pack.id}`);
</script>

<Page
  title="On-scene drills"
  up={drill ? { href: list, label: 'Drills' } : { href: '/practise', label: 'Practise' }}
>
  {#if drill}
    {#key drill}<Story pack={data.pack} {drill} {list} />{/key}
  {:else}
    {#if data.wanted}<p class="problem">This pack has no such drill. Choose another.</p>{/if}
    <DrillList pack={data.pack} {drills} />
  {/if}
  <PackLabel pack={data.pack} />
</Page>
