/** The comparison of two versions, with all its heavy work off the main thread. */
import type { PastPage } from '../../authoring/compare/moves';
import { emptyTally, type Tally } from '../../authoring/compare/tally';
import type { Checked } from '../../check/check';
import type { Pack } from '../../protocol/pack';
import type { Scenario } from '../../protocol/schema/scenario';
import type { Range } from '../../quality/calendar';
import { session } from '../session.svelte';
import type { CheckJob } from './check-worker';
import type { Compared, Job } from './compare-worker';
import { readVersion } from './shelf';

export interface Opened {
  pack: Pack;
  testCalls: Scenario[];
}

export interface Progress {
  tally: Tally;
  done: number;
  total: number;
  uncounted: number;
}

export const MOST_CALLS = 100_000;
const PAGE_PATIENCE_MS = 120_000;

function firstReply<Reply>(worker: Worker, message: Job | CheckJob): Promise<Reply> {
  return new Promise<Reply>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Reply>) => resolve(data);
    worker.onerror = (event) => reject(new Error(`The comparison stopped. ${event.message ?? ''}`));
    worker.postMessage(message);
  }).finally(() => worker.terminate());
}

/** The checker's worker compiles it, so that the download holds no second compiler. */
export async function openVersion(hash: string): Promise<Opened> {
  const source = await readVersion(hash);
  const worker = new Worker(new URL('./check-worker.ts', import.meta.url), { type: 'module' });
  const job = { source, withProof: false, isPublished: true };
  const checked = await firstReply<Partial<Checked>>(worker, job);
  if (!checked.pack) throw new Error('This release of Stayline cannot read that version.');
  return { pack: checked.pack, testCalls: checked.testCalls ?? [] };
}

export function compare(job: Job): Promise<Compared> {
  const worker = new Worker(new URL('./compare-worker.ts', import.meta.url), { type: 'module' });
  return firstReply(worker, job);
}

/** Newest first, to the end of the range or to `MOST_CALLS`. */
export async function* tryPastCalls(from: Pack, to: Pack, range: Range): AsyncGenerator<Progress> {
  const query = new URLSearchParams({ ...range });
  let tally = emptyTally();
  for (let done = 0; done < MOST_CALLS;) {
    const path = `/past-answers?${query}`;
    const page = await session.request<PastPage>('GET', path, undefined, PAGE_PATIENCE_MS);
    ({ tally } = await compare({ from, to, page, tally }));
    done += page.calls.length + page.unreadable;
    yield { tally, done, total: page.total, uncounted: page.uncounted };
    if (!page.next) return;
    query.set('after', page.next);
  }
}
