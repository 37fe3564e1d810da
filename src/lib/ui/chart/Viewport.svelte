<!-- A window on something large. It is a scrolling box, so touch, keys and focus pan it natively. -->
<script lang="ts">
  import LocateFixed from '@lucide/svelte/icons/locate-fixed';
  import Maximize from '@lucide/svelte/icons/maximize';
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import { flushSync, tick, type Snippet } from 'svelte';
  import { listenForGestures, ZOOM_STEP, type Zoom } from './gestures';
  import type { Size } from './layout';

  interface Props {
    label: string;
    size: Size;
    home: { label: string; go: () => void };
    children: Snippet;
    actions?: Snippet;
  }
  let { label, size, home, children, actions }: Props = $props();

  const LARGEST = 2;

  let frame: HTMLElement;
  let sheet: HTMLElement;
  let scale = $state(1);

  const fitting = () =>
    Math.min(1, frame.clientWidth / size.width, frame.clientHeight / size.height);

  const zoom: Zoom = (factor, about) => {
    const view = frame.getBoundingClientRect();
    const { x, y } = about ?? { x: view.x + view.width / 2, y: view.y + view.height / 2 };
    const before = sheet.getBoundingClientRect();
    const next = Math.max(fitting(), Math.min(LARGEST, scale * factor));
    const growth = next / scale;
    flushSync(() => (scale = next));
    const after = sheet.getBoundingClientRect();
    frame.scrollBy(after.x + (x - before.x) * growth - x, after.y + (y - before.y) * growth - y);
  };

  /** Brings an element to the middle, or its top into view if it is tall, at a size to read. */
  export async function reveal(element: Element) {
    scale = Math.max(scale, 1);
    await tick();
    if (!element.isConnected) return;
    const [view, box] = [frame.getBoundingClientRect(), element.getBoundingClientRect()];
    frame.scrollBy(
      box.x - view.x - (frame.clientWidth - box.width) / 2,
      box.y - view.y - Math.max(8, (frame.clientHeight - box.height) / 2)
    );
  }
</script>

<div class="viewport">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <section
    aria-label={label}
    tabindex="0"
    bind:this={frame}
    {@attach (element) => listenForGestures(element, zoom)}
  >
    <div
      class="sheet"
      bind:this={sheet}
      style:width="{size.width * scale}px"
      style:height="{size.height * scale}px"
    >
      <div class="scaled" style:width="{size.width}px" style:scale>{@render children()}</div>
    </div>
  </section>
  <div class="controls">
    <button aria-label="Zoom out" onclick={() => zoom(1 / ZOOM_STEP)}><Minus /></button>
    <button aria-label="Zoom in" onclick={() => zoom(ZOOM_STEP)}><Plus /></button>
    <button aria-label="Show the whole chart" onclick={() => zoom(0)}><Maximize /></button>
    <button aria-label={home.label} onclick={home.go}><LocateFixed /></button>
    {@render actions?.()}
  </div>
</div>

<style>
  .viewport {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    gap: var(--gap);
    height: 100%;
  }

  section {
    display: flex;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--page);
    overscroll-behavior: contain;
    touch-action: pan-x pan-y;
    user-select: none;
  }

  .sheet {
    flex: none;
    margin: 0 auto;
    overflow: clip;
    cursor: grab;
  }

  .scaled {
    position: relative;
    transform-origin: 0 0;
  }

  .controls {
    display: flex;
    gap: 6px;
  }

  .controls > :global(*) {
    flex: auto;
    padding-inline: 8px;
  }
</style>
