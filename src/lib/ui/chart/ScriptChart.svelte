<!-- Fills its parent. The boxes are drawn first, then measured, then placed. -->
<script lang="ts">
  import type { Pack, Script } from '$lib/protocol/pack';
  import type { Person } from '$lib/protocol/wording';
  import { personIn } from '$lib/reference/script-reading';
  import { untrack, type Snippet } from 'svelte';
  import ChartBox from './ChartBox.svelte';
  import { flowOf, START, type Jump } from './flow';
  import { layOut } from './layout';
  import Viewport from './Viewport.svelte';

  interface Props {
    pack: Pack;
    script: Script;
    /** The id of the step to mark and keep in view. */
    current?: string;
    person?: Person;
    onstep?: (step: string) => void;
    onscript?: (script: string) => void;
    actions?: Snippet;
  }
  let { pack, script, current, person, onstep, onscript, actions }: Props = $props();

  const marker = $props.id();
  const flow = $derived(flowOf(pack, script));
  const patient = $derived(person ?? personIn(pack, script));
  const labelled = $derived(flow.arrows.filter(({ label }) => label));

  let viewport: Viewport;
  const elements = $state<Record<string, HTMLElement | null>>({});
  const widths = $state<Record<string, number>>({});
  const heights = $state<Record<string, number>>({});

  const isMeasured = $derived([...flow.boxes, ...labelled].every(({ id }) => heights[id]));
  const layout = $derived(
    isMeasured
      ? layOut(flow, (id) => ({ width: widths[id] ?? 0, height: heights[id] ?? 0 }))
      : undefined
  );

  function cornerOf(id: string) {
    const corner = layout?.corners.get(id);
    return corner && `${corner.x}px ${corner.y}px`;
  }

  function reveal(id = START) {
    if (elements[id]) void viewport.reveal(elements[id]);
  }

  function follow({ box, script: other }: Jump) {
    if (other) return onscript && (() => onscript(other));
    if (!box) return undefined;
    return () => {
      elements[box]?.focus({ preventScroll: true });
      reveal(box);
    };
  }

  $effect(() => {
    const id = current;
    if (layout) untrack(() => reveal(id));
  });
</script>

<Viewport
  bind:this={viewport}
  label="Flowchart of {script.title}"
  size={layout ?? { width: 0, height: 0 }}
  home={{ label: current ? 'Go to where you are' : 'Go to the start', go: () => reveal(current) }}
  {actions}
>
  <svg width={layout?.width} height={layout?.height} aria-hidden="true">
    <marker
      id={marker}
      viewBox="0 0 10 10"
      refX="9"
      refY="5"
      markerWidth="6"
      markerHeight="6"
      orient="auto"
    >
      <path d="M0 0L10 5L0 10z" fill="currentColor" />
    </marker>
    {#each layout?.paths ?? [] as d, at (at)}<path
        class="arrow"
        {d}
        marker-end="url(#{marker})"
      />{/each}
  </svg>
  {#each flow.boxes as box (box.id)}
    <div
      class="placed"
      data-box={box.id}
      tabindex="-1"
      style:translate={cornerOf(box.id)}
      bind:this={elements[box.id]}
      bind:offsetWidth={widths[box.id]}
      bind:offsetHeight={heights[box.id]}
    >
      <ChartBox
        {box}
        {follow}
        person={patient}
        isCurrent={box.id === current}
        onwalk={onstep && box.kind !== 'signpost' ? () => onstep(box.id) : undefined}
      />
    </div>
    {#each labelled.filter(({ from }) => from === box.id) as { id, label, to } (id)}
      <p
        class="placed label"
        data-box={id}
        style:translate={cornerOf(id)}
        bind:offsetWidth={widths[id]}
        bind:offsetHeight={heights[id]}
      >
        {label}<span class="unseen">
          : go to {flow.boxes.find((one) => one.id === to)?.caption}
        </span>
      </p>
    {/each}
  {/each}
</Viewport>

<style>
  svg {
    display: block;
    color: var(--quiet);
  }

  .arrow {
    fill: none;
    stroke: currentColor;
    stroke-linejoin: round;
    stroke-width: 2;
  }

  .placed {
    position: absolute;
    top: 0;
    left: 0;
    width: max-content;
    border-radius: var(--radius);
  }

  /* Shows which box a jump has led to. */
  div.placed:focus {
    outline: 3px dashed var(--action);
    outline-offset: 4px;
  }

  .label {
    max-width: 13rem;
    padding: 3px 8px;
    background: var(--sunken);
    font-size: var(--small);
    font-weight: 600;
    line-height: 1.2;
    text-align: center;
    white-space: pre-line;
  }
</style>
