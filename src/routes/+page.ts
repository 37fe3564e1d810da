import { currentPack } from '$lib/device/packs';
import type { PageLoad } from './$types';

/** Offline, this page's shell answers for every route. */
export const prerender = true;

export const load: PageLoad = async () => ({ pack: await currentPack() });
