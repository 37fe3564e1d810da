import { test } from '@playwright/test';
import { cardFinder } from '../../src/lib/protocol/search/search';
import { bundledPackIds } from '../../src/lib/server/pack-folders';
import { bundledPack } from '../support/packs';
import { labelledPhrases, score } from '../support/phrases';
import { percentile, report } from './figures';

/** CPU time, which a busy machine does not inflate. */
function millisecondsOf(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

for (const id of bundledPackIds('protocols')) {
  test(`finding the card in ${id}`, () => {
    const pack = bundledPack(id);
    const phrases = labelledPhrases();
    const find = cardFinder(pack);

    const { rows, missed } = score(pack, find, phrases);
    const share = 100 * (1 - missed.length / rows.length);
    report('Among the first three', share, '%', { atLeast: 95 }, `of ${rows.length} phrases`);

    const times = phrases.map(({ text }) => millisecondsOf(() => find(text)));
    report('A query, 99th percentile', percentile(times, 0.99), 'ms', { atMost: 10 });
  });
}
