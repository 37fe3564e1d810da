import { describe, expect, it } from 'vitest';
import { describeTime, readTime } from './time';

const QUARTER_PAST_THREE = 15 * 60 + 15;

describe('how long ago', () => {
  it.each([
    ['20 min', 20],
    ['about 2 hours ago', 120],
    ['half an hour', 30],
    ['an hour and a half', 90],
    ['1h 30m', 90],
    ['1,5 h', 90],
    ['three days', 4320],
    ['just now', 0],
    ['14:30', 45],
    ['2 pm', 75],
    ['23:15', 960]
  ])('reads %j', (typed, minutes) => {
    expect(readTime(typed, QUARTER_PAST_THREE)).toEqual({ ok: true, value: minutes });
  });

  it('asks for the unit of a bare number', () => {
    expect(readTime('20').problem).toContain('minutes, hours or days?');
  });

  it.each(['', 'a while', '25:00'])('refuses %j', (typed) => {
    expect(readTime(typed, QUARTER_PAST_THREE).ok).toBe(false);
  });

  it('does not round away the half hour that a stroke team needs', () => {
    expect(describeTime(270)).toBe('4 h 30 min ago');
  });
});
