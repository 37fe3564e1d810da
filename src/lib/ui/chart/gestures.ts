/** What a scrolling box lacks: dragging with a mouse, and zooming by pinch, wheel or key. */
import { on } from 'svelte/events';

/** `about` is the point of the window that stays still. */
export type Zoom = (factor: number, about?: { x: number; y: number }) => void;

export const ZOOM_STEP = 1.3;

/** A mouse that moves less than this, in pixels, was clicked and not dragged. */
const SLACK = 5;

export function listenForGestures(frame: HTMLElement, zoom: Zoom): () => void {
  const stops = [...dragging(frame), ...zooming(frame, zoom)];
  return () => stops.forEach((stop) => stop());
}

function dragging(frame: HTMLElement) {
  let grip: { x: number; y: number; left: number; top: number } | undefined;
  let hasDragged = false;

  return [
    on(frame, 'pointerdown', ({ pointerType, button, target, x, y }) => {
      hasDragged = false;
      const isOnChart = pointerType === 'mouse' && button === 0 && target !== frame;
      grip = isOnChart ? { x, y, left: frame.scrollLeft, top: frame.scrollTop } : undefined;
    }),
    on(window, 'pointermove', ({ x, y }) => {
      if (!grip) return;
      hasDragged ||= Math.hypot(x - grip.x, y - grip.y) > SLACK;
      if (hasDragged) frame.scrollTo(grip.left + grip.x - x, grip.top + grip.y - y);
    }),
    on(window, 'pointerup', () => (grip = undefined)),
    on(frame, 'click', (event) => hasDragged && event.detail > 0 && event.stopPropagation(), {
      capture: true
    })
  ];
}

function zooming(frame: HTMLElement, zoom: Zoom) {
  let spread: number | undefined;

  function pinch(event: TouchEvent) {
    const [one, other] = event.touches;
    const before = spread;
    spread = one && other && Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY);
    if (!one || !other || !spread || !before) return;
    if (event.cancelable) event.preventDefault();
    zoom(spread / before, {
      x: (one.clientX + other.clientX) / 2,
      y: (one.clientY + other.clientY) / 2
    });
  }

  function wheel(event: WheelEvent) {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoom(ZOOM_STEP ** Math.max(-1, Math.min(1, -event.deltaY / 30)), event);
  }

  return [
    on(frame, 'touchstart', pinch, { passive: false }),
    on(frame, 'touchmove', pinch, { passive: false }),
    on(frame, 'touchend', () => (spread = undefined)),
    on(frame, 'wheel', wheel, { passive: false }),
    on(frame, 'keydown', ({ key, ctrlKey, metaKey }) => {
      if (ctrlKey || metaKey) return;
      if (key === '+' || key === '=') zoom(ZOOM_STEP);
      if (key === '-') zoom(1 / ZOOM_STEP);
    })
  ];
}
