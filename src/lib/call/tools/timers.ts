/** The three timers. Every time is in milliseconds of the call's elapsed time. */
import { own } from '../../protocol/lookup';
import type { CallState } from '../replay';
import { resultOf, type Host, type Measurement, type Result } from './host';

const MINUTE = 60_000;
const AGONAL_MS = 10_000;
/** The Singapore protocols check at most four breaths, so that timing cannot go on and on. */
const MOST_BREATHS = 4;
/** Two taps closer than this are one double tap. A baby at 60 a minute is twice as slow. */
const BREATH_BOUNCE_MS = 500;
const CONTRACTION_BOUNCE_MS = 10_000;

const seconds = (span: number) => Math.floor(span / 1000);

function gapsOf(times: number[]): number[] {
  return times.slice(1).map((time, at) => time - (times[at] ?? time));
}

function describeSpan(span: number): string {
  const minutes = Math.floor(span / MINUTE);
  const rest = seconds(span) % 60;
  return [minutes && `${minutes} min`, (rest || !minutes) && `${rest} s`].filter(Boolean).join(' ');
}

export interface Breathing {
  started: number;
  breaths: number[];
}

export function quietSince({ started, breaths }: Breathing): number {
  return breaths.at(-1) ?? started;
}

export function withBreath(timer: Breathing, now: number): Breathing {
  if (now - quietSince(timer) < BREATH_BOUNCE_MS) return timer;
  return { ...timer, breaths: [...timer.breaths, now] };
}

/** The longest gap in seconds, once it is known. A silence of ten seconds needs no further tap. */
export function measureBreathing(
  timer: Breathing,
  now: number
): (Measurement & { isAgonal: boolean }) | undefined {
  const isComplete = timer.breaths.length >= MOST_BREATHS;
  const silence = isComplete ? 0 : now - quietSince(timer);
  // The wait for the first breath is only part of a gap, so the whole gap was at least as long.
  const wait = Math.max(silence, ...gapsOf([timer.started, ...timer.breaths]));
  if (wait >= AGONAL_MS) {
    return {
      amount: wait / 1000,
      text: `No breath for ${seconds(wait)} s: agonal`,
      isAgonal: true
    };
  }
  if (!isComplete) return undefined;
  const gaps = gapsOf(timer.breaths).map((gap) => Math.floor(gap / 100) / 10);
  return { amount: wait / 1000, text: `Breaths ${gaps.join(', ')} s apart`, isAgonal: false };
}

export function withContraction(starts: number[], now: number): number[] {
  return now - (starts.at(-1) ?? -Infinity) < CONTRACTION_BOUNCE_MS ? starts : [...starts, now];
}

/** Labour speeds up, so the latest gap is the one that counts. */
export function measureContractions(starts: number[]): Measurement | undefined {
  const gap = gapsOf(starts).at(-1);
  if (gap === undefined) return undefined;
  return { amount: seconds(gap) / 60, text: `Contractions ${describeSpan(gap)} apart` };
}

/** `began` is negative for a seizure that began before the call. */
export interface Seizure {
  began: number;
  stopped?: number;
}

export function seizureFrom(minutesAgo: number, now: number): Seizure {
  return { began: now - Math.round(minutesAgo * MINUTE) };
}

/** The timer also stops when the call's own question is answered "it has stopped". */
export function asAnswered(seizure: Seizure, { tool }: Host, state: CallState): Seizure {
  const { walk, course, log } = state;
  const answer = tool.stops && course.known(tool.stops) === 'yes' && own(walk.answers, tool.stops);
  if (seizure.stopped !== undefined || !answer || !log.opened) return seizure;
  const stopped = answer.at - log.opened.at;
  // An answer from before this seizure began was about an earlier one.
  return stopped > seizure.began ? { ...seizure, stopped } : seizure;
}

export function measureSeizure({ began, stopped }: Seizure, now: number): Measurement {
  const span = Math.max(0, (stopped ?? now) - began);
  const text =
    stopped === undefined
      ? `Seizure still going after ${describeSpan(span)}`
      : `Seizure stopped after ${describeSpan(span)}`;
  return { amount: seconds(span) / 60, text };
}

/** The answer that a seizure has grown into, once it has outlasted the pack's first range. */
export function outgrown(host: Host, seizure: Seizure, now: number): Result | undefined {
  if (host.tool.gives.length === 0) return undefined;
  const result = resultOf(host, measureSeizure(seizure, now).amount);
  return result?.label === resultOf(host, 0)?.label ? undefined : result;
}
