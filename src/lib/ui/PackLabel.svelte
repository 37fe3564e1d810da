<script lang="ts">
  import type { Pack } from '$lib/protocol/pack';

  let { pack }: { pack: Pick<Pack, 'name' | 'version'> } = $props();
</script>

<p class="caption">{pack.name} {pack.version} · not approved by a medical director</p>
