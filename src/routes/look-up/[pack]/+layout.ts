import { bundledPack } from '$lib/device/packs';
import { error } from '@sveltejs/kit';
import type { LayoutLoad } from './$types';

export const load: LayoutLoad = async ({ params }) => ({
  pack: (await bundledPack(params.pack)) ?? error(404)
});
