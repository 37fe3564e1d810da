import { expect } from '@playwright/test';

/** Nearest rank. */
export function percentile(values, share) {
  return values.toSorted((one, other) => one - other)[Math.ceil(values.length * share) - 1];
}

export const median = (values) => percentile(values, 0.5);

/** Prints a figure beside its target, and fails the run if it is missed. */
export function report(name, value, unit, { atMost, atLeast }, detail = '') {
  const target = atMost === undefined ? `at least ${atLeast}` : `at most ${atMost}`;
  console.log(`    ${name}: ${Number(value.toPrecision(3))} ${unit} (${target}) ${detail}`);
  if (atMost === undefined) expect.soft(value, name).toBeGreaterThanOrEqual(atLeast);
  else expect.soft(value, name).toBeLessThanOrEqual(atMost);
}
