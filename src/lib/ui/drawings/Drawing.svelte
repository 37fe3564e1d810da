<!-- The patient is grey, the helper is blue, and the place to press or strike is yellow. -->
<script lang="ts">
  import type { DrawingName } from '$lib/protocol/pack';
  import { DRAWINGS } from './catalogue';

  let { name }: { name: DrawingName } = $props();

  const OUTLINE = 3;
</script>

{#each DRAWINGS[name] as { caption, description, layers, labels } (caption)}
  <figure>
    <svg viewBox="0 0 360 230" role="img" aria-label={description}>
      {#each layers as { paint, parts, transform }, at (at)}
        <g class={paint} {transform}>
          {#each [OUTLINE, 0] as extra (extra)}
            {#each parts as [d, thickness], part (part)}
              <path
                {d}
                class={extra ? 'outline' : 'inside'}
                fill={thickness ? 'none' : 'currentColor'}
                stroke-width={(thickness ?? 0) + extra}
              />
            {/each}
          {/each}
        </g>
      {/each}
      {#each labels as [x, y, text] (text)}<text {x} {y}>{text}</text>{/each}
    </svg>
    <figcaption class="caption">{caption}</figcaption>
  </figure>
{/each}

<style>
  figure {
    width: 100%;
    max-width: 420px;
    margin: 0;
    text-align: center;
    break-inside: avoid;
  }

  svg {
    display: block;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  text {
    fill: var(--ink);
    font-size: 14px;
    text-anchor: middle;
  }

  .outline {
    stroke: var(--outline, none);
  }

  .inside {
    stroke: currentColor;
  }

  .patient {
    --outline: var(--quiet);
    color: var(--sunken);
  }

  .helper {
    --outline: var(--action);
    color: color-mix(in srgb, var(--action) 35%, var(--surface));
  }

  .pad,
  .spot {
    --outline: var(--ink);
    color: var(--urgent);
  }

  .hair,
  .line {
    color: var(--quiet);
  }

  .arrow {
    color: var(--critical-ink);
  }
</style>
