import { journal } from '$lib/device/journal.svelte';
import type { LayoutLoad } from './$types';

/** Every screen is drawn on the device, from the device's own data. */
export const ssr = false;

export const load: LayoutLoad = () => {
  journal.recover();
};
