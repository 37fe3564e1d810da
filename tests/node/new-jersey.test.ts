import { describe, expect, it } from 'vitest';
import { bundledPack } from '../support/packs';
import { TestCall } from '../support/test-call';

const pack = bundledPack('new-jersey');

/** Each card's code letters, and how many ALS and BLS criteria the source lists on it. */
const CRITERIA = {
  'animal-bites': ['AN', 5, 3],
  assault: ['AS', 7, 6],
  'bleeding-laceration': ['BL', 8, 1],
  burns: ['BU', 6, 7],
  'eye-problems': ['EY', 3, 1],
  falls: ['FA', 8, 6],
  'heat-cold': ['HC', 5, 2],
  'industrial-accident': ['IA', 8, 7],
  'stabbing-gunshot': ['SG', 6, 1],
  'traumatic-injury': ['TR', 7, 6],
  'vehicle-injuries': ['MV', 3, 2],
  'abdominal-pain': ['AB', 7, 4],
  allergies: ['AL', 9, 4],
  'back-pain': ['BK', 4, 4],
  'breathing-problems': ['BR', 1, 5],
  'chest-pain': ['CP', 3, 1],
  'diabetic-problems': ['DI', 5, 2],
  headache: ['HA', 1, 1],
  overdose: ['OD', 1, 4],
  psychiatric: ['PS', 2, 6],
  seizures: ['SZ', 8, 1],
  'sick-person': ['SP', 3, 6],
  stroke: ['ST', 3, 1],
  'unknown-person-down': ['UN', 3, 2],
  'co-inhalation': ['CO', 2, 2],
  'cardiac-arrest': ['CA', 4, 1],
  choking: ['CH', 3, 3],
  drowning: ['DR', 5, 4],
  electrocution: ['EL', 8, 1],
  'pregnancy-childbirth': ['PR', 9, 5],
  'unconscious-fainting': ['UF', 7, 5],
  hazmat: ['HM', 0, 0],
  'infectious-disease': ['ID', 3, 1],
  'vehicle-in-water': ['VW', 1, 1],
  'air-medical': ['AM', 0, 0],
  alerts: ['OA', 0, 0]
};

/** The criteria that the source breaks into a list, and the length of each list. */
// prettier-ignore
const LISTS = {
  'MV-A1': 5, 'BR-A1': 7, 'CP-A3': 6, 'HA-A1': 5, 'OD-A1': 7, 'PS-A2': 5,
  'SZ-A7': 4, 'ST-A3': 7, 'UF-A5': 7, 'PR-B5': 3, 'VW-A1': 3
};

describe('the New Jersey pack', () => {
  it('has every card of the source', () => {
    expect(pack.cards.map(({ id }) => id).sort()).toEqual(Object.keys(CRITERIA).sort());
  });

  it.each(Object.entries(CRITERIA))('has each criterion of %s at its level', (id, row) => {
    const [letters, ...counts] = row;
    const { determinants } = pack.cards.find((card) => card.id === id);
    for (const [at, level] of ['ALS', 'BLS'].entries()) {
      const numbers = determinants
        .filter((determinant) => determinant.level === level)
        .flatMap(({ code }) => new RegExp(`^${letters}-${level[0]}(\\d+)`).exec(code)?.[1] ?? []);
      expect(new Set(numbers.map(Number))).toEqual(
        new Set(Array.from({ length: counts[at] }, (_, n) => n + 1))
      );
    }
  });

  it.each(Object.entries(LISTS))('has each item under %s', (criterion, length) => {
    const items = pack.cards
      .flatMap(({ determinants }) => determinants)
      .flatMap(({ code }) => new RegExp(`^${criterion}([a-z])$`).exec(code)?.[1] ?? []);
    expect(items.sort().join('')).toBe('abcdefg'.slice(0, length));
  });

  it('gives the way out of a sinking vehicle before asking where it is', () => {
    const call = new TestCall(pack).choose('vehicle-in-water');
    const said = [];
    while (call.step.kind === 'say') {
      said.push(call.step.line.text);
      call.tap({ kind: 'said', line: call.step.line.id, skipped: false });
    }
    expect(said.join(' ')).toMatch(/Belts off.*Children first.*break a side window.*roof/);
    expect(call.step.fact.id).toBe('location');
  });

  it.each(Object.keys(CRITERIA))('goes from %s to CPR when the patient collapses', (id) => {
    const call = new TestCall(pack)
      .interview({ age: 40 })
      .choose(id)
      .answer({ awake: 'no', breathing: 'abnormal' });
    expect([call.level, call.step.script.id]).toEqual(['ALS', 'cpr-adult']);
  });
});
