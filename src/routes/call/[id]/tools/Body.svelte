<!-- One side of the figure. Each area is a real button, drawn as its part of the body. -->
<script lang="ts">
  import { AREAS, type Build, type Side } from '$lib/call/tools/burns';
  import { shapeOf, SHEET } from './body-shapes';

  interface Props {
    build: Build;
    side: Side;
    burned: string[];
    ontoggle: (id: string) => void;
  }
  let { build, side, burned, ontoggle }: Props = $props();

  const title = $derived(side === 'front' ? 'Front' : 'Back');
  const across = (units: number) => `${(100 * units) / SHEET.width}%`;
  const down = (units: number) => `${(100 * units) / SHEET.height}%`;

  // The second half of a double tap would silently unmark it.
  const isSecondTap = ({ detail }: MouseEvent) => detail > 0 && detail % 2 === 0;
</script>

<div role="group" aria-label={title} style:aspect-ratio={SHEET.width / SHEET.height}>
  <p class="caption" aria-hidden="true">{title}</p>
  <p class="caption hands" aria-hidden="true">
    <span>{side === 'front' ? 'Right' : 'Left'}</span>
    <span>{side === 'front' ? 'Left' : 'Right'}</span>
  </p>
  {#each AREAS.filter((area) => area.side === side) as { id, part, label, ...share } (id)}
    {#if part !== 'groin'}
      {@const { box, path, label: spot, mirrored } = shapeOf(build, side, part)}
      {@const [x, y, width, height] = box}
      {@const left = mirrored ? SHEET.width - x - width : x}
      <button
        aria-label="{label}, {share[build]}%"
        aria-pressed={burned.includes(id)}
        style:left={across(left)}
        style:top={down(y)}
        style:width={across(width)}
        style:height={down(height)}
        onclick={(event) => isSecondTap(event) || ontoggle(id)}
      >
        <svg viewBox="{left} {y} {width} {height}" aria-hidden="true">
          <path d={path} transform={mirrored ? `matrix(-1 0 0 1 ${SHEET.width} 0)` : undefined} />
          <text x={mirrored ? SHEET.width - spot[0] : spot[0]} y={spot[1]}>{share[build]}</text>
        </svg>
      </button>
    {/if}
  {/each}
</div>

<style>
  div {
    position: relative;
    flex: none;
    width: clamp(168px, min(50cqw, (100dvh - 420px) * 0.72), 280px);
  }

  .hands {
    position: absolute;
    inset: 74% 0 auto;
    font-weight: 400;
    display: flex;
    justify-content: space-between;
    padding-inline: 4px;
  }

  div button {
    position: absolute;
    padding: 0;
    border: 0;
    background: none;
    box-shadow: none;
  }

  button:focus-visible {
    z-index: 1;
    outline-offset: -3px;
  }

  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    overflow: visible;
  }

  path {
    fill: var(--sunken);
    stroke: var(--edge);
    stroke-width: 1.5;
    stroke-linejoin: round;
  }

  text {
    fill: var(--ink);
    font-size: 13px;
    font-weight: 400;
    text-anchor: middle;
  }

  [aria-pressed='true'] path {
    fill: var(--action);
    stroke: var(--ink);
  }

  [aria-pressed='true'] text {
    fill: var(--surface);
    font-weight: 700;
  }
</style>
