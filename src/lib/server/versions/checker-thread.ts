/** A proof takes many seconds, so it runs on a thread of its own and holds up no sync. */
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Checked } from '../../check/check';
import { Refusal } from '../refusal';
import type { Checker } from './publish';

const PATIENCE_MS = 4 * 60 * 1000;
const MOST_MEGABYTES = 1024;

export function checkerThread(script: string): Checker {
  let isBusy = false;
  return async (source) => {
    if (isBusy)
      throw new Refusal(409, 'busy', 'Another pack is being checked. Try again in a minute.');
    isBusy = true;
    // A proof makes short-lived objects by the million, and is quicker with room for them.
    const resourceLimits = {
      maxOldGenerationSizeMb: MOST_MEGABYTES,
      maxYoungGenerationSizeMb: 192
    };
    const worker = new Worker(script, { workerData: source, resourceLimits });
    worker.unref();
    try {
      const [checked] = await once(worker, 'message', { signal: AbortSignal.timeout(PATIENCE_MS) });
      return checked as Checked;
    } catch (cause) {
      const { code } = cause as NodeJS.ErrnoException;
      if (code !== 'ABORT_ERR' && code !== 'ERR_WORKER_OUT_OF_MEMORY') throw cause;
      throw new Refusal(
        400,
        'too-large',
        'The checker could not finish this pack in 4 minutes and 1 GB.'
      );
    } finally {
      await worker.terminate();
      isBusy = false;
    }
  };
}
