import { currentPack } from '$lib/device/packs';
import { fitCase } from '$lib/practice/call/case';
import cases from 'virtual:cases';
import type { PageLoad } from './$types';

export const load: PageLoad = async () => {
  const pack = await currentPack();
  // In the order of their words, so that a case's neighbours do not give it away.
  const fitting = cases
    .filter((written) => fitCase(pack, written))
    .toSorted((one, other) => one.opening.localeCompare(other.opening));
  return { pack, cases: fitting };
};
