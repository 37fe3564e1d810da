import { expect, test } from 'vitest';
import { rhythmOf } from './rhythm';

/** `gaps` + 1 pushes. */
const steady = (rate: number, gaps: number, from = 5000) =>
  Array.from({ length: gaps + 1 }, (_, at) => from + (at * 60_000) / rate);
const atLastPush = (times: number[]) => rhythmOf(times, times.at(-1) ?? 0);

test.each([
  [60, 0],
  [99, 0],
  [100, 1],
  [120, 1],
  [121, 0],
  [160, 0]
])('a steady %i a minute is on target for a share of %i', (rate, share) => {
  const rhythm = atLastPush(steady(rate, 40));
  expect(rhythm).toMatchObject({ pushes: 41, liveRate: rate, averageRate: rate, pauses: [] });
  expect(rhythm.shareOnTarget).toBeCloseTo(share);
});

test('the share is of time, not of pushes', () => {
  // Thirty seconds at each rate, though two thirds of the pushes are in the first.
  const rhythm = atLastPush([...steady(120, 60, 0), ...steady(60, 29, 31_000)]);
  expect(rhythm.shareOnTarget).toBeCloseTo(0.5);
  expect(rhythm).toMatchObject({ liveRate: 60, averageRate: 90 });
});

test('a pause counts against the share, and leaves the rate alone', () => {
  const rhythm = atLastPush([...steady(120, 30, 0), ...steady(120, 30, 25_000)]);
  expect(rhythm).toMatchObject({
    pauses: [{ from: 15_000, to: 25_000 }],
    longestPause: 10_000,
    averageRate: 120,
    shareOnTarget: 0.75
  });
  expect(rhythm.runs).toHaveLength(2);
});

test('stopping becomes a pause after two seconds, and the live rate goes', () => {
  const times = steady(120, 20, 0);
  expect(rhythmOf(times, 12_000)).toMatchObject({ liveRate: 120, pauses: [], shareOnTarget: 1 });
  expect(rhythmOf(times, 20_000)).toMatchObject({ liveRate: undefined, shareOnTarget: 0.5 });
});

test('one late push does not throw the rate off target', () => {
  const times = steady(110, 20).map((time, at) => (at === 10 ? time + 120 : time));
  expect(atLastPush(times).shareOnTarget).toBeCloseTo(1);
});

test.each([[[]], [[100]], [[100, 100]]])('pushes at %j have no rate', (times: number[]) => {
  expect(rhythmOf(times, 200)).toMatchObject({ averageRate: undefined, shareOnTarget: 0 });
});
