<script lang="ts">
  import type { Level } from '$lib/protocol/pack';

  let { tone, size = 18 }: { tone: Level['tone']; size?: number } = $props();

  const SHAPES = {
    critical: 'M10 1 20 19H0z',
    urgent: 'M10 0 20 10 10 20 0 10z',
    routine: 'M2 2h16v16H2z',
    minimal: 'M10 2a8 8 0 1 0 0 16 8 8 0 0 0 0-16z'
  };
</script>

<svg viewBox="0 0 20 20" width={size} height={size} aria-hidden="true">
  <path d={SHAPES[tone]} fill="currentColor" />
</svg>
