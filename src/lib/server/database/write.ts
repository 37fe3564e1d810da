import type { Database } from './tables';

/**
 * Runs a transaction while no other writer runs, in this process or any other. Positions are handed
 * out and committed under the lock, so an event can never commit behind a reader's cursor.
 */
export function write<Result>(
  database: Database,
  work: (transaction: Database) => Promise<Result>
): Promise<Result> {
  if (database.isTransaction) return work(database);
  return database.transaction().execute(async (transaction) => {
    await transaction.updateTable('write_lock').set({ id: 1 }).execute();
    return work(transaction);
  });
}

/** Both databases limit the values in one statement. */
export function chunksOf<Row>(rows: readonly Row[], size: number): Row[][] {
  return Array.from({ length: Math.ceil(rows.length / size) }, (_, at) =>
    rows.slice(at * size, (at + 1) * size)
  );
}
