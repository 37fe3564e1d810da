import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readAge } from './age';

describe('an age as people say it', () => {
  it.each([
    ['62', 62, '62 years'],
    [' 62 years old ', 62, '62 years'],
    ['62yo', 62, '62 years'],
    ['62 y/o', 62, '62 years'],
    ['62-year-old', 62, '62 years'],
    ['Sixty-two', 62, '62 years'],
    ['１８', 18, '18 years'],
    ['about 70', 70, 'about 70 years'],
    ['70ish', 70, 'about 70 years'],
    ['~70', 70, 'about 70 years'],
    ['1,5', 1.5, '1.5 years'],
    ['1.5', 1.5, '1.5 years'],
    ['1½', 1.5, '1.5 years'],
    ['two and a half', 2.5, '2.5 years'],
    ['a year and a half', 1.5, '1.5 years'],
    ['18 months', 1.5, '18 months'],
    ['18mo', 1.5, '18 months'],
    ['12 months', 1, '12 months'],
    ['1 year 6 months', 1.5, '1 year 6 months'],
    ['2 years and 3 months', 2.25, '2 years 3 months'],
    ['3 weeks', 21 / 365, '3 weeks'],
    ['a week old', 7 / 365, '1 week'],
    ['10 days', 10 / 365, '10 days'],
    ['0', 0, '0 years']
  ])('reads %j', (typed, years, label) => {
    const { value } = readAge(typed);
    expect(value.min).toBeCloseTo(years, 6);
    expect(value).toMatchObject({ max: value.min, label });
  });

  it.each([
    ['60s', 60, 69],
    ['in his sixties', 60, 69],
    ['mid 30s', 34, 36],
    ['late 40s', 47, 49],
    ['30-40', 30, 40],
    ['6 or 7', 6, 7],
    ['6 to 18 months', 0.5, 1.5]
  ])('keeps %j as a range', (typed, min, max) => {
    expect(readAge(typed).value).toMatchObject({ min, max });
  });

  it('takes a newborn for an infant', () => {
    expect(readAge('newborn').value.max).toBeLessThan(1 / 12);
  });

  it.each(['', 'old', '-4', '620', '1,000', '3 apples', '40-30', '6 2', '1e2', '3 months 2 years'])(
    'refuses %j, and says how to type an age',
    (typed) => {
      expect(readAge(typed)).toEqual({ ok: false, problem: expect.stringContaining('such as 62') });
    }
  );

  it('does not guess whether "62m" is a man or a child', () => {
    expect(readAge('62m').problem).toContain('months or male');
  });

  it('reads back any age that it has described', () => {
    const unit = fc.constantFrom('days', 'weeks', 'months', 'years');
    fc.assert(
      fc.property(fc.nat(120), unit, (count, name) => {
        const { value } = readAge(`${count} ${name}`);
        expect(readAge(value.label).value).toEqual(value);
      })
    );
  });

  it('gives a possible age or a refusal for any text', () => {
    const piece = fc.constantFrom(
      '1',
      '12',
      '0',
      ' ',
      ',',
      '.',
      '-',
      's',
      'mo',
      'a ',
      'half',
      'to'
    );
    const text = fc.oneof(
      fc.string(),
      fc.array(piece).map((pieces) => pieces.join(''))
    );
    fc.assert(
      fc.property(text, (typed) => {
        const { ok, value, problem } = readAge(typed);
        return ok
          ? value.min >= 0 && value.min <= value.max && value.max <= 125
          : problem.length > 0;
      }),
      { numRuns: 2000 }
    );
  });
});
