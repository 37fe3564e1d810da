import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bundledPack } from '../../../../tests/support/packs';
import { labelledPhrases, score } from '../../../../tests/support/phrases';
import { bundledPackIds } from '../../server/pack-folders';
import { cardFinder } from './search';

const pack = bundledPack('open-ises');
const find = cardFinder(pack);
const idsFor = (text, finder = find) => finder(text).cards.map(({ id }) => id);

describe.each(bundledPackIds('protocols'))('in the %s pack', (id) => {
  const one = bundledPack(id);
  const finder = cardFinder(one);

  it('a card comes first for its own number and for its own title', () => {
    for (const card of one.cards) {
      expect(idsFor(card.id.toLowerCase(), finder)[0]).toBe(card.id);
      expect(finder(card.title).cards[0].title).toBe(card.title);
    }
  });

  it('the right card is among the first three for 98% of the model-labelled phrases', () => {
    const { rows, missed } = score(one, finder, labelledPhrases());
    const misses = missed.map(({ text, three }) => `${text}: ${three}`).join('\n');
    expect(missed.length / rows.length, misses).toBeLessThanOrEqual(0.02);
  });
});

describe('the first card', () => {
  it.each([
    ['a sentence', "my dad's face has gone droopy", 'M16'],
    ['a curly apostrophe', 'she can’t breathe', 'M4'],
    ['a slip of the finger', 'siezure', 'M14'],
    ['a word spelt by ear', 'numonia', 'M4'],
    ['words run together', 'chestpain', 'M5'],
    ['a word split in two', 'electro cuted', 'C4'],
    ['a half-typed word', 'he is diab', 'M6'],
    ['a half-typed word with a slip', 'siezu', 'M14'],
    ['a stray word inside a phrase', 'he took a nasty spill', 'T6'],
    ['an abbreviation with stops', 'R.T.A.', 'T10'],
    ['a body part and what happened', 'her ankle has snapped', 'T9'],
    ['a longer phrase over the word inside it', 'heat stroke', 'T7'],
    ['a figure of speech', 'stabbing pain in the chest', 'M5'],
    ['a road that shares a number with a card', 'crash on the M5', 'T10'],
    ['a spoken card number', 'card m 14', 'M14']
  ])('is right for %s', (_, text, card) => {
    expect(idsFor(text)[0]).toBe(card);
  });

  it('is a near complaint’s, where the pack has no card for the one described', () => {
    const cards = pack.cards.filter(({ id }) => id !== 'M3');
    expect(idsFor('sciatica', cardFinder({ ...pack, cards }))[0]).toBe('M15');
  });

  it('is never found by correcting an everyday word', () => {
    expect(idsFor('cooking')).not.toContain('C2');
    expect(idsFor('strong')).not.toContain('M16');
  });

  it('can come from a card’s own words', () => {
    const cards = pack.cards.map((card) =>
      card.id === 'T7' ? { ...card, words: ['Zonda'] } : card
    );
    expect(idsFor('caught in the zonda', cardFinder({ ...pack, cards }))[0]).toBe('T7');
  });

  it('comes from the titles, in a pack that was stored without its vocabulary', () => {
    expect(idsFor('my chest', cardFinder({ ...pack, vocabulary: undefined }))[0]).toBe('M5');
  });
});

describe('negation', () => {
  it.each([
    ['no chest pain, just dizzy', 'M5'],
    ['no chest pain dizzy', 'M5'],
    ["dizzy but her chest doesn't hurt", 'M5'],
    ['dizzy, denies any headache or chest pain', 'M5'],
    ['dizzy with no sign of bleeding', 'T3']
  ])('"%s" offers the sick person card, and not %s', (text, card) => {
    expect(idsFor(text).slice(0, 2)).toContain('M15');
    expect(idsFor(text)).not.toContain(card);
  });

  it.each([
    ['not breathing', 'C1'],
    ["can't move his arm", 'M16'],
    ["won't stop bleeding", 'T3'],
    ["it's not stopped bleeding", 'T3'],
    ['no he is bleeding', 'T3'],
    ["not sure if it's a stroke", 'M16']
  ])('"%s" is a finding', (text, card) => {
    expect(idsFor(text)[0]).toBe(card);
  });
});

describe('arrest wording', () => {
  const { rows, missedArrests, needlessPrompts } = score(pack, find, labelledPhrases());

  it('is noticed in every model-labelled phrase that has it', () => {
    expect(missedArrests.map(({ text }) => text)).toEqual([]);
  });

  it('is seen in under 2% of the others', () => {
    const others = rows.filter(({ arrest }) => arrest === false);
    expect(needlessPrompts.length / others.length).toBeLessThan(0.02);
  });

  it.each([
    ['he collapsed', true],
    ['he collapsed but he is talking', false],
    ['he was talking and then collapsed', true],
    ['he collapsed and is not talking', true],
    ['unconscious but breathing', true],
    ['unconscious, breathing normally', false],
    ['awake but gasping', true],
    ['she is not gasping', false],
    ['no breathing problems', false],
    ['no pain not breathing', true],
    ['his arm has gone dead', false],
    ['his arm went dead and now he is gasping', true],
    ["I think she's gone", true],
    ["I think she's gone into labour", false],
    ['not breat', true],
    ['gas', false]
  ])('in "%s" is %s', (text, arrest) => {
    expect(find(text).arrest).toBe(arrest);
  });

  it('is noticed at the end of a long account', () => {
    expect(find(`${'we walked along the path, '.repeat(200)}he is not breathing`).arrest).toBe(
      true
    );
  });
});

describe('text that says nothing', () => {
  it.each(['', '   ', '?!', 'the', 'xqzvw', '__proto__'])('"%s" finds no card', (text) => {
    expect(find(text).arrest).toBe(false);
    expect(idsFor(text)).toEqual([]);
  });

  it('never throws, and never lists a card twice', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), (text) => {
        const ids = idsFor(`${text} pain ${text}`);
        expect(new Set(ids).size).toBe(ids.length);
      })
    );
  });
});
