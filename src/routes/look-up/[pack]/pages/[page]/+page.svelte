<script lang="ts">
  import { pageTopic } from '$lib/reference/contents';
  import PageText from '../../parts/PageText.svelte';
  import TopicPage from '../../parts/TopicPage.svelte';

  let { data } = $props();
  const { pack, page } = $derived(data);
</script>

<TopicPage {pack} topic={pageTopic(pack, page)}><PageText {page} /></TopicPage>
