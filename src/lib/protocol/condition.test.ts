import { describe, expect, it } from 'vitest';
import { causesOf, evaluate } from './condition';
import { condition } from './schema/condition';

const truth = (written, answers) => evaluate(condition.parse(written), (fact) => answers[fact]);
const years = (min, max = min) => ({ min, max, label: '' });

describe('a condition', () => {
  it('fails on a question that has not been asked, and is in doubt on "not known"', () => {
    expect(truth({ pain: 'yes' }, {})).toBe('no');
    expect(truth({ pain: 'yes' }, { pain: null })).toBe('doubt');
    expect(truth({ not: { pain: 'yes' } }, { pain: null })).toBe('doubt');
  });

  it('holds on "not known" only when it names that answer', () => {
    expect(truth({ pain: ['yes', 'unknown'] }, { pain: null })).toBe('yes');
    expect(truth({ pain: 'unknown' }, { pain: 'no' })).toBe('no');
  });

  it('lets a definite answer settle a doubt', () => {
    const answers = { pain: null, sweating: 'no', nausea: 'yes' };
    expect(truth({ pain: 'yes', sweating: 'yes' }, answers)).toBe('no');
    expect(truth({ pain: 'yes', nausea: 'yes' }, answers)).toBe('doubt');
    expect(truth({ any: [{ pain: 'yes' }, { nausea: 'yes' }] }, answers)).toBe('yes');
  });

  it('puts an age on a threshold on the side that "atLeast" names', () => {
    expect(truth({ age: { atLeast: 35 } }, { age: years(35) })).toBe('yes');
    expect(truth({ age: { under: 35 } }, { age: years(35) })).toBe('no');
  });

  it('is in doubt when an age range spans the threshold', () => {
    expect(truth({ age: { atLeast: 35 } }, { age: years(30, 39) })).toBe('doubt');
    expect(truth({ age: { atLeast: 12, under: 51 } }, { age: years(5, 60) })).toBe('doubt');
    expect(truth({ age: { atLeast: 35 } }, { age: years(20, 29) })).toBe('no');
  });

  it('finds any one tick of a checklist, or none', () => {
    expect(truth({ site: ['head', 'neck'] }, { site: ['hand', 'neck'] })).toBe('yes');
    expect(truth({ site: 'head' }, { site: [] })).toBe('no');
    expect(truth({ site: 'none' }, { site: [] })).toBe('yes');
  });

  it('names only the answers that made it hold', () => {
    const answers = { age: years(60), dizzy: 'no', fainted: 'yes' };
    const written = { age: { atLeast: 50 }, any: [{ dizzy: 'yes' }, { fainted: 'yes' }] };
    expect(causesOf(condition.parse(written), (fact) => answers[fact])).toEqual(['age', 'fainted']);
  });
});
