import { desk } from '$lib/device/desk.svelte';
import { redirect } from '@sveltejs/kit';
import type { PageLoad } from './$types';

export const load: PageLoad = () => {
  if (desk.isBeating) redirect(307, `/call/${desk.call?.id}`);
};
