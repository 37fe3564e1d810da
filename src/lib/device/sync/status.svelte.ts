/** The truth about sync, counted from the database itself, whichever tab or worker changed it. */
import { database } from '../database';

export interface Unsent {
  events: number;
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
    const { outbox, setAside, link } = database;
    this.unsent = await database
      .transaction('r', [outbox, setAside, link], async () => {
        const keys = await outbox.toCollection().primaryKeys();
        const { syncedAt, clockOffset } = (await link.get(1)) ?? {};
        const calls = new Set(keys.map(([call]) => call)).size;
        return {
          events: keys.length,
          calls,
          setAside: await setAside.count(),
          syncedAt,
          clockOffset
        };
      })
      .catch(() => undefined);
  }
}

export const syncStatus = new SyncStatus();
