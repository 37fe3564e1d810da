import { describe, expect, test } from 'vitest';
import { condition } from '../protocol/schema/condition';
import { facts } from '../protocol/schema/fact';
import { clauseOf, clauseOfItem, describeSettings, sentenceOf } from './describe-condition';

const pack = {
  facts: facts.parse({
    age: { type: 'age', label: 'Age' },
    awake: { label: 'Awake' },
    injured: { label: 'Injured' },
    pregnant: { label: 'Pregnant', when: { age: { atLeast: 12, under: 51 } } },
    alert: { label: 'Alert', follows: { awake: 'yes' } },
    began: { type: 'time', label: 'Began' },
    height: { type: 'number', label: 'Fall', unit: 'feet', max: 99, usual: 0 },
    breathing: {
      type: 'choice',
      label: 'Breathing',
      options: { normal: 'Normal', abnormal: 'Odd or noisy', none: 'None' },
      usual: 'normal'
    },
    hazards: { type: 'several', label: 'Hazards', options: { fire: 'Fire', wires: 'Wires' } }
  })
};

describe('a condition', () => {
  test.each([
    [{ awake: ['no', 'unknown'] }, 'Awake: no or not known'],
    [{ breathing: ['abnormal', 'none'] }, 'Breathing: “Odd or noisy” or “None”'],
    [{ age: { atLeast: 1, under: 12 } }, 'Age: at least 1 year but under 12 years'],
    [{ age: { under: 0.25 } }, 'Age: under 3 months'],
    [{ began: { atMost: 270 } }, 'Began: at most 4.5 hours ago'],
    [{ height: { over: 6 } }, 'Fall: over 6 feet'],
    [{ not: { age: { under: 12 } } }, 'Age: not under 12 years'],
    [{ not: { injured: 'yes' } }, 'Injured: no or not asked'],
    [{ any: [{ injured: 'unknown' }, { not: { injured: 'yes' } }] }, 'Injured: anything but yes'],
    [{ hazards: 'fire', not: { hazards: 'unknown' } }, 'Hazards: “Fire”'],
    [{ all: [{ hazards: 'fire' }, { hazards: 'wires' }] }, 'Hazards: “Fire”, and Hazards: “Wires”'],
    [
      { awake: 'no', any: [{ age: { under: 1 } }, { injured: 'yes' }] },
      'Awake: no, and (Age: under 1 year, or Injured: yes)'
    ],
    [
      { not: { awake: 'no', injured: 'yes' } },
      'Awake: yes or not asked, or Injured: no or not asked'
    ]
  ])('%j reads "%s"', (written, words) => {
    expect(sentenceOf(clauseOf(pack, condition.parse(written)))).toBe(words);
  });
});

describe('a question', () => {
  const asked = (fact, when) => {
    const clause = clauseOfItem(pack, { kind: 'ask', fact, when: when && condition.parse(when) });
    return clause && sentenceOf(clause);
  };

  test('for everyone has no condition', () => {
    expect(asked('awake')).toBeUndefined();
  });

  test('says that it is asked in doubt too, and adds who its fact applies to', () => {
    expect(asked('pregnant', { awake: 'yes' })).toBe(
      'Awake: yes or not known, and Age: possibly at least 12 years but under 51 years'
    );
  });

  test('that follows up an answer needs that answer for certain, and says so once', () => {
    expect(asked('alert', { awake: 'yes' })).toBe('Awake: yes');
  });
});

test('what a card assumes is given by label', () => {
  expect(describeSettings(pack, { awake: 'no', breathing: 'none' })).toBe(
    'Awake: no; Breathing: “None”'
  );
});
