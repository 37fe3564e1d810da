import { bundledPack, currentPack } from '$lib/device/packs';
import type { PageLoad } from './$types';

export const load: PageLoad = async ({ url: { searchParams } }) => ({
  wanted: searchParams.get('drill'),
  pack: (await bundledPack(searchParams.get('pack') ?? '')) ?? (await currentPack())
});
