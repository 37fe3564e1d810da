/** Practice has a database of its own, so nothing that lists, syncs or exports calls can see it. */
import Dexie, { type Table } from 'dexie';
import type { Attempt } from '../practice/progress/attempt';

const database = new Dexie('stayline-practice') as Dexie & { attempts: Table<Attempt, number> };
database.version(1).stores({ attempts: '++' });

/** Resolves to whether it was kept. A full or blocked disk must not cost the learner a debrief. */
export async function recordAttempt(attempt: Omit<Attempt, 'at'>): Promise<boolean> {
  try {
    await database.attempts.add({ ...attempt, at: Date.now() });
    return true;
  } catch {
    return false;
  }
}

/** In the order they were made, whatever the clock said. */
export function readAttempts(): Promise<Attempt[]> {
  return database.attempts.toArray();
}

export function clearAttempts(): Promise<void> {
  return database.attempts.clear();
}
