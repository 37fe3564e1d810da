/** Builds each pack's search index once, between taps. */
import type { Pack } from '../protocol/pack';
import { indexing, type Index } from '../protocol/search/indexing';
import { search, type Found } from '../protocol/search/search';
import { afterPaint } from './after-paint';

/** Short enough that a tap which lands in one is not felt to wait. */
const SLICE_MS = 5;

const builds = new Map<string, { steps: Generator<void, Index>; index?: Index }>();

/** Does one more piece of the work, and returns the index once it is whole. */
function advance(pack: Pack): Index | undefined {
  const build = builds.get(pack.hash) ?? { steps: indexing(pack) };
  builds.set(pack.hash, build);
  build.index ??= build.steps.next().value ?? undefined;
  return build.index;
}

export function prepareSearch(pack: Pack): void {
  afterPaint(() => {
    const until = performance.now() + SLICE_MS;
    while (!advance(pack)) if (performance.now() > until) return prepareSearch(pack);
  });
}

/** Finishes the index first if it must: suggestions that came late would move the buttons. */
export function findCards(pack: Pack, text: string): Found {
  if (!text.trim()) return { cards: [], arrest: false };
  let index: Index | undefined;
  while (!index) index = advance(pack);
  return search(index, text);
}
