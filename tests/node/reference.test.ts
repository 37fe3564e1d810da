import fc from 'fast-check';
import { readdirSync, existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { evaluate, factsIn, within } from '../../src/lib/protocol/condition';
import { optionsOf } from '../../src/lib/protocol/input/answer';
import { cardFinder } from '../../src/lib/protocol/search/search';
import { pagesOf, topicsOf } from '../../src/lib/reference/contents';
import { tiersOf } from '../../src/lib/reference/criteria';
import { findTopics } from '../../src/lib/reference/find';
import { requirementOf } from '../../src/lib/reference/requirement';
import { bundledPack } from '../support/packs';

const packs = Object.fromEntries(
  readdirSync('protocols')
    .filter((id) => existsSync(`protocols/${id}/pack.yaml`))
    .map((id) => [id, bundledPack(id)])
);

function conditionsIn(part) {
  if (typeof part !== 'object' || !part) return [];
  return Object.entries(part).flatMap(([key, value]) =>
    ['when', 'follows'].includes(key) && value ? [value] : conditionsIn(value)
  );
}

/** Not asked, not known, or any answer. */
function answersTo(fact) {
  const ids = optionsOf(fact).map(({ id }) => id);
  const amount = fc.nat(70);
  const age = fc.tuple(amount, fc.nat(9)).map(([min, span]) => ({ min, max: min + span }));
  const given = { several: fc.subarray(ids), number: amount, time: amount, age }[fact.type];
  return fc.oneof(fc.constantFrom(undefined, null, ...ids), given ?? fc.constant(ids[0] ?? 'text'));
}

/** A requirement, taken as a reader would take its words. */
function isMet(rule, answers) {
  if (rule.join) {
    return rule.parts[rule.join === 'all' ? 'every' : 'some']((part) => isMet(part, answers));
  }
  const value = answers[rule.fact];
  if (value === undefined) return rule.negated;
  if (rule.answers) {
    const given = value?.length === 0 ? ['none'] : [value ?? 'unknown'].flat();
    return given.some((id) => rule.answers.includes(id)) !== rule.negated;
  }
  const truth =
    value === null ? 'doubt' : within(rule.bounds, value.min ?? value, value.max ?? value);
  return (rule.standard === 'holds' ? truth === 'yes' : truth !== 'no') !== rule.negated;
}

describe.each(Object.keys(packs))('in the %s pack', (id) => {
  const pack = packs[id];

  test('every condition, as the reference words it, agrees with the engine', () => {
    const distinct = new Map(conditionsIn(pack).map((one) => [JSON.stringify(one), one]));
    expect(distinct.size).toBeGreaterThan(50);

    for (const [text, condition] of distinct) {
      const holds = requirementOf(pack, condition, 'holds');
      const possible = requirementOf(pack, condition, 'possible');
      const facts = factsIn(condition).map((fact) => [fact, answersTo(pack.facts[fact])]);
      const calls = fc.sample(fc.record(Object.fromEntries(facts)), { numRuns: 60, seed: 1 });
      const wrong = calls.filter((answers) => {
        const truth = evaluate(condition, (fact) => answers[fact]);
        return (
          isMet(holds, answers) !== (truth === 'yes') ||
          isMet(possible, answers) !== (truth !== 'no')
        );
      });
      expect(wrong, text).toEqual([]);
    }
  }, 60_000);

  test('every card and script is in the index once, and there is one glossary', () => {
    const hrefs = topicsOf(pack).map(({ href }) => href);
    expect(new Set(hrefs).size).toBe(hrefs.length);
    for (const card of pack.cards) expect(hrefs).toContain(`/look-up/${id}/cards/${card.id}`);
    for (const script in pack.scripts) expect(hrefs).toContain(`/look-up/${id}/scripts/${script}`);
    expect(pagesOf(pack).filter(({ title }) => title === 'Glossary')).toHaveLength(1);
  });

  test('sorting criteria by level and response loses none', () => {
    for (const { determinants } of pack.cards) {
      const shown = tiersOf(pack, determinants).flatMap(({ criteria }) => criteria);
      expect(shown.map(({ code }) => code).sort()).toEqual(determinants.map((d) => d.code).sort());
    }
  });
});

describe('search', () => {
  const pack = packs['open-ises'];
  const findCards = cardFinder(pack);
  const find = (text) =>
    findTopics(pack, text, findCards(text)).map(({ href }) => href.split('open-ises/')[1]);

  test.each([
    ['ches', 'cards/M5'],
    ['m5', 'cards/M5'],
    ['M5-R4b', 'cards/M5'],
    ['heart attack', 'cards/M5'],
    ['not breathing', 'scripts/cpr'],
    ['infant cpr', 'scripts/cpr-infant'],
    ['I8', 'scripts/childbirth'],
    ['gloss', 'pages/glossary']
  ])('puts first for "%s" %s', (text, best) => {
    expect(find(text)[0]).toBe(best);
  });

  test('finds a term inside the glossary', () => {
    expect(find('agonal')).toContain('pages/glossary#glossary.agonal-breathing');
  });

  test.each(['', '  ', '(*', 'zzqx'])('finds nothing for "%s"', (text) => {
    expect(find(text)).toEqual([]);
  });
});
