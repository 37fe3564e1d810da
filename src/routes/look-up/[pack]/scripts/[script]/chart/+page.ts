import { own } from '$lib/protocol/lookup';
import { error } from '@sveltejs/kit';
import type { PageLoad } from './$types';

export const load: PageLoad = async ({ params, parent }) => {
  const { pack } = await parent();
  return { script: own(pack.scripts, params.script) ?? error(404) };
};
