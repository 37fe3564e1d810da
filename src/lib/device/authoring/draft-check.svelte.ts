/** Runs the checker on a draft as it changes, off the main thread. */
import type { PackSource } from '../../authoring/source';
import type { Checked } from '../../check/check';
import type { Pack } from '../../protocol/pack';
import type { CheckJob } from './check-worker';

/** Typing is not checked letter by letter. */
const SETTLE_MS = 500;

export class DraftCheck {
  /** `checking`: what is held is of an earlier source. `proving`: the quick checks have passed. */
  stage = $state<'checking' | 'proving' | 'done'>('checking');
  problems = $state.raw<Checked['problems']>([]);
  /** The last that compiled. It is the draft's own only while `isCurrent`. */
  pack = $state.raw<Pack>();
  proof = $state.raw<Checked['proof']>();
  /** Why the checker itself did not run. */
  failure = $state('');
  #hasCompiled = $state(false);
  #worker?: Worker;
  #timer?: ReturnType<typeof setTimeout>;
  /** A result for any other source is dropped. */
  #latest?: PackSource;
  #running?: CheckJob;
  #next?: CheckJob;

  get isCurrent(): boolean {
    return this.stage !== 'checking' && this.#hasCompiled;
  }

  get hasPassed(): boolean {
    return (
      this.stage === 'done' && this.#hasCompiled && this.problems.length === 0 && !this.failure
    );
  }

  /** Starts the quick checks on this source, in place of any earlier one. */
  run(source: PackSource): void {
    this.stage = 'checking';
    this.failure = '';
    this.#next = undefined;
    this.#latest = source;
    clearTimeout(this.#timer);
    // Quick checks are left to end, because a worker that has read the pack once is far quicker.
    if (this.#running?.withProof) this.stop();
    this.#timer = setTimeout(() => this.#start({ source, withProof: false }), SETTLE_MS);
  }

  /** Starts the proof, if it is the next thing to do. It keeps a processor busy for many seconds. */
  prove(): void {
    if (this.stage === 'proving' && this.#latest && !this.#running)
      this.#start({ source: this.#latest, withProof: true });
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#worker?.terminate();
    this.#worker = this.#running = this.#next = undefined;
  }

  #start(job: CheckJob): void {
    if (this.#running) {
      this.#next = job;
      return;
    }
    this.#running = job;
    this.#worker ??= new Worker(new URL('./check-worker.ts', import.meta.url), { type: 'module' });
    this.#worker.onmessage = ({ data }: MessageEvent<Checked>) => {
      const next = this.#next;
      this.#running = this.#next = undefined;
      if (next) this.#start(next);
      else if (job.source === this.#latest) this.#take(job, data);
    };
    this.#worker.onerror = ({ message }) => {
      this.stop();
      this.failure = `The checker stopped. ${message ?? 'It could not be loaded.'}`;
      this.#hasCompiled = false;
      this.stage = 'done';
    };
    this.#worker.postMessage(job);
  }

  #take({ withProof }: CheckJob, { pack, problems, proof }: Checked): void {
    if (pack && pack.hash !== this.pack?.hash) this.pack = pack;
    this.#hasCompiled = pack !== undefined;
    this.problems = problems;
    this.proof = proof;
    this.stage = withProof || problems.length > 0 ? 'done' : 'proving';
  }
}
