import { pagesOf } from '$lib/reference/contents';
import { error } from '@sveltejs/kit';
import type { PageLoad } from './$types';

export const load: PageLoad = async ({ params, parent }) => {
  const { pack } = await parent();
  return { page: pagesOf(pack).find(({ id }) => id === params.page) ?? error(404) };
};
