<!-- Other cards or scripts, each with the answers that call for it. -->
<script lang="ts">
  import type { Condition, Pack } from '$lib/protocol/pack';
  import type { Topic } from '$lib/reference/contents';
  import { clauseOf } from '$lib/reference/describe-condition';
  import Section from './Section.svelte';
  import TopicLink from './TopicLink.svelte';
  import When from './When.svelte';

  interface Props {
    pack: Pack;
    title: string;
    offers: { topic: Topic; when?: Condition }[];
  }
  let { pack, title, offers }: Props = $props();
</script>

{#if offers.length > 0}
  <Section {title}>
    {#each offers as { topic, when }, at (at)}
      <div class="stack"><When clause={clauseOf(pack, when)} /><TopicLink {topic} /></div>
    {/each}
  </Section>
{/if}
