/** The truth about sync, counted from the database itself, whichever tab or worker changed it. */
import { database } from '../database';

export interface Unsent {
  calls: number;
  setAside: number;
  syncedAt?: number;
  clockOffset?: number;
}

class SyncStatus {
  /** Absent until it has been read, and when it cannot be. */
  unsent = $state.raw<Unsent>();
  /** Why the last attempt failed. */
  problem = $state.raw<{ message: string; needsPairing: boolean }>();

  async refresh(): Promise<void> {
    const { outbox, setAside, link, calls } = database;
    this.unsent = await database
      .transaction('r', [outbox, setAside, link, calls], async () => {
        const linked = await link.get(1);
        // Before pairing every call is unsent, and there may be years of them.
        if (!linked) return { calls: await calls.count(), setAside: 0 };
        const keys = await outbox.toCollection().primaryKeys();
        const { syncedAt, clockOffset } = linked;
        const unsent = new Set(keys.map(([call]) => call)).size;
        return { calls: unsent, setAside: await setAside.count(), syncedAt, clockOffset };
      })
      .catch(() => undefined);
  }
}

export const syncStatus = new SyncStatus();
