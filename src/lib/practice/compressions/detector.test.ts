import { describe, expect, test } from 'vitest';
import { motionSamples } from '../../../../tests/support/motion';
import { CompressionDetector, type MotionSample } from './detector';
import { rhythmOf } from './rhythm';

const RATES = [60, 80, 95, 104, 110, 116, 126, 140, 160];
const HERTZ = [20, 50, 60, 100, 200];
const SEEDS = [1, 2, 3, 4];

function detect(samples: MotionSample[]) {
  const detector = new CompressionDetector();
  const times = samples.flatMap((sample) => detector.feed(sample));
  return rhythmOf(times, times.at(-1) ?? 0);
}

describe.each([
  ['clean pushes', {}],
  ['shallow pushes', { depth: 0.03 }],
  ['harmonics as large as the stroke', { harmonics: 1 }],
  ['a cushion that rebounds', { rebound: 1.5 }],
  ['a slipping phone and a drifting sensor', { drift: 1 }],
  ['every fault at once', { harmonics: 0.8, rebound: 1, drift: 1, noise: 0.4, jitter: 0.5 }]
])('with %s, at any sample rate and any way up', (_, faults) => {
  test.each(RATES)('40 pushes at %i a minute are counted to within one, and timed', (rate) => {
    for (const hertz of HERTZ) {
      for (const turn of SEEDS) {
        const seed = rate * 10_000 + hertz * 10 + turn;
        const bouts = [{ from: 2, pushes: 40, rate }];
        const seconds = 5 + 2400 / rate;
        const rhythm = detect(motionSamples({ seed, seconds, hertz, bouts, ...faults }));

        const which = `${hertz} Hz, seed ${seed}`;
        expect(Math.abs(rhythm.pushes - 40), which).toBeLessThanOrEqual(1);
        expect(Math.abs((rhythm.averageRate ?? 0) - rate), which).toBeLessThanOrEqual(2);
        expect(rhythm.pauses, which).toEqual([]);
        const share = rate >= 100 && rate <= 120 ? 1 : 0;
        expect(Math.abs(rhythm.shareOnTarget - share), which).toBeLessThan(0.15);
      }
    }
  });
});

test.each(SEEDS)('pauses of 5 and 12 seconds are found and timed (seed %i)', (seed) => {
  const bouts = [2, 22, 49].map((from) => ({ from, pushes: 30, rate: 120 }));
  const { pauses } = detect(motionSamples({ seed, seconds: 66, bouts, harmonics: 0.5 }));
  // From one push to the next is the rest and one stroke.
  expect(pauses.map(({ from, to }) => (to - from) / 1000)).toEqual([
    expect.closeTo(5.5, 0),
    expect.closeTo(12.5, 0)
  ]);
});

test('the live rate follows a learner who tires', () => {
  const bouts = [
    { from: 2, pushes: 56, rate: 112 },
    { from: 32, pushes: 40, rate: 80 }
  ];
  const rhythm = detect(motionSamples({ seconds: 62, bouts }));
  expect(Math.abs((rhythm.liveRate ?? 0) - 80)).toBeLessThanOrEqual(2);
  expect(rhythm.shareOnTarget).toBeCloseTo(0.5, 1);
});

const buzz = (time: number) => (time % (60 / 110) < 0.04 ? 1.5 * Math.sin(1100 * time) : 0);
const knock = (time: number) => (time % 7 > 6.9 ? 15 : 0);

test.each([
  ['noise', { noise: 0.3 }],
  ['noise and drift', { drift: 1 }],
  ['the phone vibrating with the beat', { noise: 0.05, extra: buzz }],
  ['a knock now and then', { noise: 0.05, extra: knock }]
])('two minutes of %s give no compressions', (_, faults) => {
  for (const hertz of HERTZ) {
    for (const seed of SEEDS) {
      const { pushes } = detect(motionSamples({ seed, seconds: 120, hertz, ...faults }));
      expect(pushes, `${hertz} Hz, seed ${seed}`).toBe(0);
    }
  }
});

test('samples that are repeated, late or not numbers change nothing', () => {
  const samples = motionSamples({ seconds: 15, bouts: [{ from: 1, pushes: 20, rate: 110 }] });
  const spoiled = samples.flatMap((one) => [one, one, { ...one, at: 0 }, { ...one, x: NaN }]);
  expect(detect(samples).pushes).toBe(20);
  expect(detect(spoiled)).toEqual(detect(samples));
});

test('counting carries on after the sensor has been silent', () => {
  const samples = motionSamples({ seconds: 32, bouts: [{ from: 1, pushes: 55, rate: 110 }] });
  const rhythm = detect(samples.filter(({ at }) => at < 10_000 || at > 15_000));
  expect(rhythm.pauses).toHaveLength(1);
  expect(Math.abs((rhythm.averageRate ?? 0) - 110)).toBeLessThanOrEqual(2);
});
