/** The sound of CPR as one loop of samples. Nothing here knows about a browser. */

export type BeatMode = 'continuous' | '30:2';

export const RATE = { min: 100, usual: 110, max: 120 } as const;

const COMPRESSIONS = 30;
/** Five to six seconds: time for two breaths, and well under the ten-second limit on a pause. */
const PAUSE = 10;
/** The beats of the pause on which each breath begins. */
const BREATHS = [1, 5] as const;
const BREATH_SECONDS = 1;

/**
 * A beat is a whole number of samples, and the sample rate follows from the tempo. At a fixed
 * sample rate the rounding would add up to several milliseconds in ten minutes.
 */
const SAMPLES_PER_BEAT = 12_000;

export function clampRate(rate: number): number {
  return Number.isFinite(rate)
    ? Math.min(RATE.max, Math.max(RATE.min, Math.round(rate)))
    : RATE.usual;
}

export function beatsInLoop(mode: BeatMode): number {
  return mode === '30:2' ? COMPRESSIONS + PAUSE : 4;
}

export type Cue = { kind: 'push'; count: number } | { kind: 'breath'; count: 1 | 2 };

/** What the rescuer should be doing, this many beats after the start. */
export function cueAt(mode: BeatMode, beats: number): Cue {
  const beat = Math.floor(beats) % beatsInLoop(mode);
  if (beat < COMPRESSIONS) return { kind: 'push', count: beat + 1 };
  return { kind: 'breath', count: beat - COMPRESSIONS < BREATHS[1] ? 1 : 2 };
}

export function renderLoop(mode: BeatMode, rate: number) {
  const sampleRate = (SAMPLES_PER_BEAT * rate) / 60;
  const samples = new Float32Array(beatsInLoop(mode) * SAMPLES_PER_BEAT);

  function add(beat: number, seconds: number, wave: (time: number) => number): void {
    for (let at = 0; at < seconds * sampleRate; at++) {
      samples[beat * SAMPLES_PER_BEAT + at] = wave(at / sampleRate);
    }
  }

  for (let beat = 0; beat < Math.min(COMPRESSIONS, beatsInLoop(mode)); beat++)
    add(beat, 0.07, click);
  if (mode === '30:2') for (const beat of BREATHS) add(COMPRESSIONS + beat, BREATH_SECONDS, breath);
  return { samples, sampleRate };
}

/** 1 and 2 kHz: within what a small speaker can play, and what a telephone line carries. */
function click(time: number): number {
  const tone =
    0.6 * Math.sin(2 * Math.PI * 2000 * time) + 0.5 * Math.sin(2 * Math.PI * 1000 * time);
  return tone * Math.exp(-time / 0.016);
}

/** A soft rising tone, as long as the breath should be, that cannot be taken for a click. */
function breath(time: number): number {
  const swell = Math.sin((Math.PI * time) / BREATH_SECONDS);
  return 0.35 * swell * Math.sin(2 * Math.PI * (600 + 120 * time) * time);
}
