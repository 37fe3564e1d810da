import { describe, expect, it } from 'vitest';
import { bundledPack } from '../support/packs';
import { TestCall } from '../support/test-call';

const pack = bundledPack('singapore');

const LEVELS = ['P1+', 'P1', 'P2', 'P3', 'P4'];

/**
 * How many codes each card's table has at P1+, P1, P2, P3 and P4. The tables number them in that
 * order. 7-5, 22-8 and 22-9 come from the questions, and so does the level of 22-7.
 */
// prettier-ignore
const TABLES = {
  1: [2, 1, 1], 2: [3, 2, 1, 1, 1], 3: [2, 1, 1, 1], 4: [3, 1, 1, 1], 5: [2, 0, 1, 1],
  6: [2, 2, 1, 1], 7: [3, 2, 1], 8: [3, 0, 2, 2], 9: [7, 0, 0, 2], 10: [3, 2, 2],
  11: [3, 3], 12: [1, 1, 0, 1], 13: [3, 3, 1, 2], 14: [2, 2, 0, 1], 15: [2, 3, 2, 1],
  16: [6, 1, 2], 17: [1, 2, 1, 1], 18: [4, 1, 2, 1, 1], 19: [1, 5, 1], 20: [2, 1, 2, 1],
  21: [3, 1, 1, 1], 22: [3, 2, 2, 2], 23: [3, 1, 1, 1], 24: [2, 2, 2, 2], 25: [1, 0, 11, 22],
  26: [5, 1, 1, 2], 27: [1, 7, 1, 1], 28: [4, 1, 1, 1], 29: [4, 4, 2], 30: [1, 0, 3]
};

const COMPLAINT_CARDS = Object.keys(TABLES).filter((id) => id !== '9');

function callOn(card, answers) {
  return new TestCall(pack).interview(answers).choose(card).interview(answers);
}

describe('the Singapore pack', () => {
  it('has every card and script of the source', () => {
    expect(pack.cards.map(({ id }) => id).sort()).toEqual(Object.keys(TABLES).sort());
    const letters = Object.values(pack.scripts).flatMap(({ number }) => number ?? []);
    expect(new Set(letters)).toEqual(new Set(['A', 'B', 'C', 'D', 'E', 'F', 'IDS']));
  });

  it.each(Object.entries(TABLES))('has each code of card %s at its level', (id, counts) => {
    const printed = counts
      .flatMap((count, rank) => Array(count).fill(LEVELS[rank]))
      .map((level, at) => `${id}-${at + 1} ${level}`);
    const encoded = pack.cards
      .find((card) => card.id === id)
      .determinants.filter(({ code }) => !code.includes('X'))
      .map(({ code, level }) => `${code} ${level}`);
    expect(encoded.sort()).toEqual(printed.sort());
  });

  it.each(Object.keys(TABLES))('goes from card %s to CPR when the patient collapses', (id) => {
    const call = new TestCall(pack)
      .interview({ age: 40 })
      .choose(id)
      .answer({ awake: 'no', breathing: 'abnormal' });
    expect([call.level, call.step.script.number]).toEqual(['P1+', 'C']);
  });

  it.each(Object.keys(TABLES))('gives an arrest on card %s a code from the source', (id) => {
    const call = callOn(id, { age: 40 }).answer({ awake: 'no', breathing: 'none' });
    const hasOwnCode = ['12', '13', '15', '16', '21', '26'].includes(id);
    expect(call.code).toBe(hasOwnCode ? `${id}-1` : '9-1');
  });

  it.each(COMPLAINT_CARDS)('lifts a baby to P1 or more on card %s, under its code', (id) => {
    const call = callOn(id, { age: '6 months' });
    expect(['P1+', 'P1']).toContain(call.level);
    expect(call.code).toMatch(new RegExp(`^${id}-`));
  });

  it.each([
    ['15', { 'water-place': 'surface' }, 'R-Water Mishap'],
    ['21', { 'fumes-kind': 'gas' }, 'CBRE'],
    ['22', { trapped: 'yes' }, 'R-RTA'],
    ['28', { 'in-machine': 'yes' }, 'R-Industrial']
  ])('sends the special response of card %s at P1', (id, answers, response) => {
    const call = callOn(id, { age: 40, ...answers });
    expect(call.level).toBe('P1');
    expect(call.state.priority.response.label).toContain(response);
  });

  it.each(['1', '6', '7', '10', '19', '25', '30'])(
    'settles the level of card %s before it screens for infection',
    (id) => {
      const call = callOn(id, { age: 40 });
      expect([call.step.script.id, call.state.course.finished]).toEqual(['screening', true]);
      expect(call.code).toMatch(new RegExp(`^${id}-`));
    }
  );
});
