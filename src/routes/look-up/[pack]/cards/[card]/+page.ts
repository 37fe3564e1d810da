import { error } from '@sveltejs/kit';
import type { PageLoad } from './$types';

export const load: PageLoad = async ({ params, parent }) => {
  const { pack } = await parent();
  return { card: pack.cards.find(({ id }) => id === params.card) ?? error(404) };
};
