<script lang="ts">
  import { entryTopic } from '$lib/reference/contents';
  import DeparturesHere from '../parts/DeparturesHere.svelte';
  import EntryText from '../parts/EntryText.svelte';
  import TopicPage from '../parts/TopicPage.svelte';

  let { data } = $props();
  const { pack } = $derived(data);
</script>

<TopicPage {pack} topic={entryTopic(pack)}>
  <EntryText {pack} />
  <DeparturesHere {pack} id="entry" />
</TopicPage>
