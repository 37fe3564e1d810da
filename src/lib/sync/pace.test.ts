import { describe, expect, it } from 'vitest';
import { afterFailure, afterSuccess, FIRST_PACE, waitAfter } from './pace';

describe('on a bad link', () => {
  const failing = [1, 2, 3, 4, 5, 6, 7, 8].map((times) =>
    Array(times).fill().reduce(afterFailure, FIRST_PACE)
  );

  it('batches shrink and waits grow, each to a limit', () => {
    expect(failing.map(({ batch }) => batch)).toEqual([50, 25, 13, 10, 10, 10, 10, 10]);
    expect(failing.map((pace) => waitAfter(pace, 1) / 1000)).toEqual([0.5, 1, 2, 4, 8, 16, 30, 30]);
  });

  it('a quick success grows the batch again, and a slow one does not', () => {
    expect(afterSuccess(failing[0], 100)).toEqual({ batch: 100, failures: 0 });
    expect(afterSuccess(failing[0], 8000)).toEqual({ batch: 25, failures: 0 });
  });
});
