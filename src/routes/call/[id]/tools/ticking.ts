import type { LiveCall } from '$lib/device/live-call.svelte';
import { createSubscriber } from 'svelte/reactivity';

const subscribe = createSubscriber((update) => {
  const timer = setInterval(update, 200);
  return () => clearInterval(timer);
});

/** The call's elapsed time. Whatever shows it is redrawn as time passes. */
export function ticking(call: LiveCall): number {
  subscribe();
  return call.elapsed();
}
