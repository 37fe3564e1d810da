import { describe, expect, it } from 'vitest';
import { beatsInLoop, clampRate, cueAt, renderLoop } from './pattern';

describe('the beat', () => {
  it('cannot be set outside 100 to 120 a minute', () => {
    expect([0, 99, 100, 113, 120, 121, NaN].map(clampRate)).toEqual([
      100, 100, 100, 113, 120, 120, 110
    ]);
  });

  it('counts thirty pushes, cues two breaths, and begins again', () => {
    const cues = Array.from({ length: beatsInLoop('30:2') + 1 }, (_, beat) => cueAt('30:2', beat));
    const said = [...new Set(cues.slice(0, -1).map(({ kind, count }) => `${kind} ${count}`))];
    const pushes = Array.from({ length: 30 }, (_, at) => `push ${at + 1}`);
    expect(said).toEqual([...pushes, 'breath 1', 'breath 2']);
    expect(cues.at(-1)).toEqual({ kind: 'push', count: 1 });
  });

  it('pauses compressions for less than ten seconds at the slowest rate', () => {
    const { samples, sampleRate } = renderLoop('30:2', 100);
    expect(samples.length / sampleRate - 29 * 0.6).toBeLessThan(10);
  });

  it('is loud, and does not clip', () => {
    const peak = renderLoop('30:2', 110).samples.reduce(
      (most, one) => Math.max(most, Math.abs(one)),
      0
    );
    expect(peak).toBeGreaterThan(0.85);
    expect(peak).toBeLessThanOrEqual(1);
  });
});
