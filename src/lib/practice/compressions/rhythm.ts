/** What the times of a learner's pushes say about their rhythm. Times are in milliseconds. */

/** Pushes a minute, as the CPR scripts teach. */
export const TARGET = { min: 100, max: 120 } as const;
/** A longer gap is a pause, not a slow push. */
export const PAUSE_MS = 2000;
/** Enough gaps to steady the figure, and few enough that it follows a change in two seconds. */
const GAPS_AVERAGED = 4;

export type Pace = 'slow' | 'right' | 'fast';

/** The time between two pushes, with the rate that was shown at its end. */
export interface Stretch {
  from: number;
  to: number;
  rate: number;
}

export interface Pause {
  from: number;
  to: number;
}

/** Its times count from the first push. */
export interface Rhythm {
  pushes: number;
  duration: number;
  /** The stretches between one pause and the next. */
  runs: Stretch[][];
  pauses: Pause[];
  longestPause: number;
  /** Absent during a pause. */
  liveRate?: number;
  /** Pauses left out. */
  averageRate?: number;
  /** Of the whole time, so a pause counts against it. */
  shareOnTarget: number;
}

export function paceOf(rate: number): Pace {
  if (rate < TARGET.min) return 'slow';
  return rate > TARGET.max ? 'fast' : 'right';
}

const rateOf = (gaps: number, ms: number) => Math.round((gaps * 60_000) / ms);
const lengthOf = (spans: Pause[]) => spans.reduce((sum, { from, to }) => sum + to - from, 0);

/** `times` rise. Stopping for longer than a pause before `now` is a pause too. */
export function rhythmOf(times: readonly number[], now: number): Rhythm {
  const [first = now] = times;
  const runs: Stretch[][] = [];
  const pauses: Pause[] = [];
  let run: Stretch[] = [];
  let from = 0;

  for (const to of times.map((time) => time - first)) {
    if (to - from > PAUSE_MS) {
      pauses.push({ from, to });
      run = [];
    } else if (to > from) {
      const earlier = run.slice(1 - GAPS_AVERAGED);
      if (run.length === 0) runs.push(run);
      run.push({ from, to, rate: rateOf(earlier.length + 1, to - (earlier[0]?.from ?? from)) });
    }
    from = to;
  }

  const isPaused = now - first - from > PAUSE_MS;
  if (isPaused) pauses.push({ from, to: now - first });
  const duration = isPaused ? now - first : from;
  const stretches = runs.flat();
  const onTarget = stretches.filter(({ rate }) => paceOf(rate) === 'right');

  return {
    pushes: times.length,
    duration,
    runs,
    pauses,
    longestPause: Math.max(0, ...pauses.map((pause) => pause.to - pause.from)),
    liveRate: isPaused ? undefined : run.at(-1)?.rate,
    averageRate: stretches.length > 0 ? rateOf(stretches.length, lengthOf(stretches)) : undefined,
    shareOnTarget: duration > 0 ? lengthOf(onTarget) / duration : 0
  };
}
