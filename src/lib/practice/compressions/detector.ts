/**
 * Finds chest compressions in a phone's accelerometer, whichever way up the phone lies and
 * however unevenly it reports. It tells when each push happened, and nothing about its depth.
 */
import { PAUSE_MS } from './rhythm';

/** Acceleration with gravity included, in m/s², at a time in milliseconds. */
export interface MotionSample {
  at: number;
  x: number;
  y: number;
  z: number;
}

/** Time constants. Two band-pass stages leave the stroke, and little drift, harmonic or rebound. */
const GRAVITY_MS = 1500;
const DRIFT_MS = 200;
const SMOOTHING_MS = 130;
const STRENGTH_MS = 2500;

/** A swing counts once it passes both this floor, in m/s², and this share of recent swings. */
const NOISE_FLOOR = 0.115;
const SHARE_OF_STRENGTH = 0.3;

/** A push comes straight back up. A slower rise is the filters settling after the last one. */
const LONGEST_RISE_MS = 450;
/** After a silence this long, the filters describe a phone that has since moved. */
const SILENCE_MS = 500;
/** How far apart the first two gaps of a run may be, as a ratio. */
const UNEVENNESS = 1.4;

class Smoother {
  #last?: { input: number; value: number };
  readonly #constantMs: number;

  constructor(constantMs: number) {
    this.#constantMs = constantMs;
  }

  next(input: number, stepMs: number): number {
    const last = this.#last ?? { input, value: input };
    // Both ends of the step count, or uneven sampling would turn a strong push into noise.
    const mean = (last.input + input) / 2;
    const value = last.value + (mean - last.value) * (1 - Math.exp(-stepMs / this.#constantMs));
    this.#last = { input, value };
    return value;
  }
}

/** Makes a filter from samples to one slow wave, which is negative while the phone is down. */
function strokeFilter(): (sample: MotionSample, stepMs: number) => number {
  const gravity = {
    x: new Smoother(GRAVITY_MS),
    y: new Smoother(GRAVITY_MS),
    z: new Smoother(GRAVITY_MS)
  };
  const stages = [1, 2].map(() => ({
    drift: new Smoother(DRIFT_MS),
    smooth: new Smoother(SMOOTHING_MS)
  }));

  return ({ x, y, z }, stepMs) => {
    const up = {
      x: gravity.x.next(x, stepMs),
      y: gravity.y.next(y, stepMs),
      z: gravity.z.next(z, stepMs)
    };
    const vertical = (x * up.x + y * up.y + z * up.z) / (Math.hypot(up.x, up.y, up.z) || 1);
    return stages.reduce(
      (wave, { drift, smooth }) => smooth.next(wave - drift.next(wave, stepMs), stepMs),
      vertical
    );
  };
}

/** A knock, or putting the phone down, is not a rhythm. Three even swings are. */
function isRhythm([first, second, third]: number[]): boolean {
  if (first === undefined || second === undefined || third === undefined) return false;
  const gaps = [second - first, third - second];
  return Math.max(...gaps) <= Math.min(PAUSE_MS, Math.min(...gaps) * UNEVENNESS);
}

export class CompressionDetector {
  #filter = strokeFilter();
  #last?: { at: number; stroke: number };
  #strength = 0;
  #downAt = -Infinity;
  #roseAt = 0;
  #confirmedAt = -Infinity;
  #held: number[] = [];

  /** The times of the pushes that this sample confirms. The first three of a run come together. */
  feed(sample: MotionSample): number[] {
    const { at, x, y, z } = sample;
    if (![at, x, y, z].every(Number.isFinite)) return [];
    const last = this.#last ?? { at: -Infinity, stroke: 0 };
    const stepMs = at - last.at;
    if (stepMs <= 0) return [];
    if (stepMs > SILENCE_MS) this.#filter = strokeFilter();

    const stroke = this.#filter(sample, stepMs);
    this.#last = { at, stroke };
    this.#strength = Math.max(Math.abs(stroke), this.#strength * Math.exp(-stepMs / STRENGTH_MS));
    // A push is timed where the wave rises through zero, which does not depend on its size.
    if (last.stroke < 0 && stroke >= 0) {
      this.#roseAt = at - (stepMs * stroke) / (stroke - last.stroke);
    }

    const threshold = Math.max(NOISE_FLOOR, this.#strength * SHARE_OF_STRENGTH);
    if (stroke < -threshold) this.#downAt = at;
    if (stroke < threshold || at - this.#downAt > LONGEST_RISE_MS) return [];
    this.#downAt = -Infinity;
    return this.#confirm(this.#roseAt);
  }

  #confirm(at: number): number[] {
    if (at - this.#confirmedAt <= PAUSE_MS) {
      this.#confirmedAt = at;
      return [at];
    }
    this.#held = [...this.#held.slice(-2), at];
    if (!isRhythm(this.#held)) return [];
    this.#confirmedAt = at;
    return this.#held.splice(0);
  }
}
