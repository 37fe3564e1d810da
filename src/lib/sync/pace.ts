/** How much to send at once, and how long to wait after a failure. */
import { LIMITS } from './names';

export interface Pace {
  batch: number;
  failures: number;
}

export const FIRST_PACE: Pace = { batch: 100, failures: 0 };

/** A few hundred bytes, which get through almost any link. */
const SMALLEST_BATCH = 10;
const QUICK_MS = 2000;
const SLOW_MS = 6000;
const LONGEST_WAIT_MS = 30_000;

export function afterSuccess({ batch }: Pace, tookMs: number): Pace {
  if (tookMs > SLOW_MS) return { batch: halved(batch), failures: 0 };
  return { batch: tookMs < QUICK_MS ? Math.min(LIMITS.batch, batch * 2) : batch, failures: 0 };
}

export function afterFailure({ batch, failures }: Pace): Pace {
  return { batch: halved(batch), failures: failures + 1 };
}

function halved(batch: number): number {
  return Math.max(SMALLEST_BATCH, Math.ceil(batch / 2));
}

/** `chance`, from 0 to 1, keeps a centre's devices from all coming back at the same moment. */
export function waitAfter({ failures }: Pace, chance: number): number {
  return Math.min(LONGEST_WAIT_MS, 250 * 2 ** failures) * (0.5 + chance / 2);
}
