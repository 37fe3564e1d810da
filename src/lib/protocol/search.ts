import MiniSearch from 'minisearch';
import type { Card, Pack } from './pack';

const FILLER = new Set(
  'a an and are at for had has have he her him his i in is it me my of on or s she the they to was we with'.split(
    ' '
  )
);

/** Finds cards by number, title or lay words, best first. It suggests; the call-taker chooses. */
export function cardFinder({ cards }: Pack): (words: string) => Card[] {
  const index = new MiniSearch<Card>({
    fields: ['id', 'title', 'words'],
    processTerm: (term) => (FILLER.has(term.toLowerCase()) ? null : term.toLowerCase()),
    searchOptions: {
      boost: { id: 5, title: 2 },
      prefix: (_, at, terms) => at === terms.length - 1,
      fuzzy: (term) => (term.length > 4 ? 0.2 : false)
    }
  });
  index.addAll(cards);
  return (words) =>
    index.search(words).flatMap(({ id }) => cards.find((card) => card.id === id) ?? []);
}
