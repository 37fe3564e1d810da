/** Limits guessing. The counts are in the database, so they hold across processes and restarts. */
import { sql } from 'kysely';
import type { Database } from '../database/tables';
import { Refusal } from '../refusal';
import { hashToken } from './secrets';

const WINDOW_MS = 15 * 60 * 1000;

/** What is being counted, and how many failures it may have in a window. */
export type Allowance = [key: string, most: number];

/** An attempt is counted before it runs, so guesses made side by side cannot slip past the limit. */
export async function limited<Result>(
  database: Database,
  allowances: Allowance[],
  attempt: () => Promise<Result>
): Promise<Result> {
  const now = Date.now();
  await database.deleteFrom('attempts').where('until', '<=', now).execute();

  for (const [key, most] of allowances) {
    const { count, until } = await database
      .insertInto('attempts')
      .values({ key: hashToken(key), count: 1, until: now + WINDOW_MS })
      .onConflict((conflict) =>
        conflict.column('key').doUpdateSet({ count: sql`attempts.count + 1` })
      )
      .returning(['count', 'until'])
      .executeTakeFirstOrThrow();
    if (count > most) {
      const seconds = Math.ceil((until - now) / 1000);
      const message = `Too many failed attempts. Try again in ${Math.ceil(seconds / 60)} minutes.`;
      throw new Refusal(429, 'too-many-attempts', message, seconds);
    }
  }

  const result = await attempt();
  await database
    .updateTable('attempts')
    .set({ count: sql`count - 1` })
    .where(
      'key',
      'in',
      allowances.map(([key]) => hashToken(key))
    )
    .execute();
  return result;
}
