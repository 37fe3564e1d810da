import { describe, expect, it } from 'vitest';
import { bundledPack } from '../support/packs';
import { TestCall } from '../support/test-call';

const pack = bundledPack('open-ises');

/** How many Red and Yellow criteria each card numbers in the source. */
// prettier-ignore
const CRITERIA = {
  C1: [3, 1], C2: [4, 3], C3: [5, 4], C4: [8, 1], C5: [11, 5], C6: [7, 5],
  H1: [0, 0], H2: [6, 2], H3: [0, 0], H4: [0, 0], H5: [10, 6],
  M1: [9, 4], M2: [9, 3], M3: [5, 4], M4: [4, 5], M5: [4, 1], M6: [6, 2], M7: [3, 2], M8: [3, 1],
  M9: [4, 2], M10: [0, 5], M11: [1, 4], M12: [0, 1], M13: [3, 6], M14: [9, 1], M15: [3, 6],
  M16: [4, 1], M17: [4, 2],
  T1: [5, 3], T2: [8, 6], T3: [10, 1], T4: [8, 7], T5: [3, 1], T6: [9, 7], T7: [6, 3], T8: [7, 1],
  T9: [7, 6], T10: [7, 2]
};

describe('the Open ISES pack', () => {
  it('has every card and script of the source', () => {
    expect(pack.cards.map(({ id }) => id).sort()).toEqual(Object.keys(CRITERIA).sort());
    const numbers = Object.values(pack.scripts).flatMap(({ number }) => number ?? []);
    expect(numbers).toEqual(Array.from({ length: 11 }, (_, at) => `I${at + 1}`));
  });

  it.each(Object.entries(CRITERIA))('has each criterion of %s at its level', (id, counts) => {
    const { determinants } = pack.cards.find((card) => card.id === id);
    for (const [at, level] of ['Red', 'Yellow'].entries()) {
      const numbers = determinants
        .filter((determinant) => determinant.level === level)
        .flatMap(({ code }) => new RegExp(`^${id}-${level[0]}(\\d+)`).exec(code)?.[1] ?? []);
      expect(new Set(numbers.map(Number))).toEqual(
        new Set(Array.from({ length: counts[at] }, (_, n) => n + 1))
      );
    }
  });

  it.each(Object.keys(CRITERIA))('goes from %s to CPR when the patient collapses', (id) => {
    const call = new TestCall(pack)
      .interview({ age: 40 })
      .choose(id)
      .answer({ awake: 'no', breathing: 'abnormal' });
    expect([call.level, call.step.script.number]).toEqual(['Red', 'I2']);
  });
});
