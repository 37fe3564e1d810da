/**
 * The one way onto the disk. A write never blocks the call and is never dropped: it waits in memory,
 * and in `localStorage` if the database fails, until a transaction has committed it.
 */
import type { CallEvent } from '../call/events';
import { afterPaint } from './after-paint';
import { commit, compact, type Entry } from './commit';
import { database, type ListedCall } from './database';
import { WRITER } from './ids';
import { localKeys, readLocal, writeLocal } from './local';

const SPILL = 'stayline.unsaved.';
/** A disk this slow is as worrying as one that fails. */
const SLOW_MS = 2000;
const RETRY_MS = 1000;

class Journal {
  /** Why the latest taps are not on the disk, while they are not. */
  problem = $state<string>();
  /** Called when events have reached the disk. */
  onsaved?: () => void;
  #waiting: Entry[] = [];
  /** Other pages' spills as they were read, removed once those entries are in the database. */
  readonly #adopted = new Map<string, string>();
  #order = 0;
  #writing?: Promise<void>;
  #retry?: ReturnType<typeof setTimeout>;

  get isEmpty(): boolean {
    return this.#waiting.length === 0;
  }

  write(entry: Entry): void {
    this.#waiting.push({ ...entry, order: ++this.#order });
    if (this.problem) this.spill();
    else afterPaint(() => void this.flush());
  }

  /** What is still waiting for one call, oldest first. */
  waitingFor(call: string): Entry[] {
    return this.#waiting.filter(({ event, drafts }) => (event ?? drafts)?.call === call);
  }

  waitingEvents(): CallEvent[] {
    return this.#waiting.flatMap(({ event }) => event ?? []);
  }

  waitingSummaries(): ListedCall[] {
    return this.#waiting.flatMap(({ summary }) => summary ?? []);
  }

  /** Takes over what other pages could not save. Writing an event twice does no harm. */
  recover(): void {
    for (const key of localKeys(SPILL).filter((one) => one !== SPILL + WRITER)) {
      const entries = readLocal<Entry[]>(key) ?? [];
      if (this.#adopted.get(key) !== JSON.stringify(entries)) this.#waiting.push(...entries);
      this.#adopted.set(key, JSON.stringify(entries));
    }
    this.#waiting.sort((one, other) => (one.order ?? 0) - (other.order ?? 0));
    this.#order = Math.max(this.#order, this.#waiting.at(-1)?.order ?? 0);
    if (!this.isEmpty) void this.flush();
  }

  /** Synchronous, so it also works while the page is closing. */
  spill(): void {
    if (this.isEmpty) return;
    this.#waiting = compact(this.#waiting);
    writeLocal(SPILL + WRITER, this.#waiting);
  }

  /** Resolves when the queue is empty, or a write has failed and will be tried again. */
  flush(): Promise<void> {
    this.#writing ??= this.#drain().finally(() => {
      this.#writing = undefined;
      if (!this.isEmpty && !this.problem) void this.flush();
    });
    return this.#writing;
  }

  async #drain(): Promise<void> {
    clearTimeout(this.#retry);
    while (!this.isEmpty) {
      const batch = new Set(this.#waiting);
      const slow = setTimeout(() => this.#fail('Storage is not answering.'), SLOW_MS);
      try {
        await commit(compact([...batch]), this.problem !== undefined || this.#adopted.size > 0);
        this.#waiting = this.#waiting.filter((entry) => !batch.has(entry));
        if ([...batch].some(({ event }) => event)) this.onsaved?.();
      } catch (cause) {
        this.#fail(describeFailure(cause));
        // iOS drops the connection without a word. The next write opens a new one.
        database.close({ disableAutoOpen: false });
        this.#retry = setTimeout(() => void this.flush(), RETRY_MS);
        return;
      } finally {
        clearTimeout(slow);
      }
    }
    this.problem = undefined;
    writeLocal(SPILL + WRITER, undefined);
    // A page that is still open may have spilled more since.
    for (const [key, read] of this.#adopted) {
      if (JSON.stringify(readLocal(key) ?? []) === read) writeLocal(key, undefined);
    }
    this.#adopted.clear();
  }

  #fail(problem: string): void {
    this.problem = problem;
    this.spill();
  }
}

function describeFailure(cause: unknown): string {
  const { name, inner } = cause as { name?: string; inner?: { name?: string } };
  const isFull = [name, inner?.name].includes('QuotaExceededError') || /quota/i.test(String(cause));
  return isFull ? 'This device is full.' : `Storage failed (${inner?.name ?? name}).`;
}

export const journal = new Journal();
