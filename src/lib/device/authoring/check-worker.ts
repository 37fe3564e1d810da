import { checkSource, compileSource, type PackSource } from '../../authoring/source';
import type { Checked } from '../../check/check';

export interface CheckJob {
  source: PackSource;
  withProof: boolean;
  /** A published version has passed its checks, and needs only to be compiled. */
  isPublished?: boolean;
}

function work({ source, withProof, isPublished }: CheckJob): Partial<Checked> {
  if (!isPublished) return checkSource(source, { withProof });
  const compiled = compileSource(source);
  return { pack: compiled?.pack, testCalls: compiled?.scenarios.map(({ data }) => data) };
}

addEventListener('message', ({ data }: MessageEvent<CheckJob>) => postMessage(work(data)));
