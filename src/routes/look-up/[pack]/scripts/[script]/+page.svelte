<script lang="ts">
  import { packHref, scriptTopic } from '$lib/reference/contents';
  import Workflow from '@lucide/svelte/icons/workflow';
  import DeparturesHere from '../../parts/DeparturesHere.svelte';
  import ScriptText from '../../parts/ScriptText.svelte';
  import TopicPage from '../../parts/TopicPage.svelte';

  let { data } = $props();
  const { pack, script } = $derived(data);
</script>

<TopicPage {pack} topic={scriptTopic(pack, script)}>
  {#snippet shortcuts()}
    <a class="button" href={packHref(pack, 'scripts', script.id, 'chart')}><Workflow />Flowchart</a>
  {/snippet}
  <ScriptText {pack} {script} />
  <DeparturesHere {pack} id={script.id} />
</TopicPage>
