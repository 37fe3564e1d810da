import { sql } from 'kysely';
import { setImmediate as breathe } from 'node:timers/promises';
import { BadRange, Calendar } from '../../quality/calendar';
import type { CallFacts } from '../../quality/facts';
import { readCentre } from '../access/centre';
import type { Database, Tables } from '../database/tables';
import { Refusal } from '../refusal';

/** Small enough that a sync waits a few milliseconds at most for its turn. */
const PAGE = 250;
/** On PostgreSQL each of a sync's queries waits for a turn, so counting gives way more often. */
const SLICE = 50;

export const RANGE_QUERY = {
  from: "The first day, as 2026-03-29, in the centre's time zone.",
  to: 'The last day.'
};

export async function calendarFor(
  database: Database,
  { from = '', to = '' }: Record<string, string>
) {
  const { timeZone } = await readCentre(database);
  try {
    return new Calendar({ from, to }, timeZone);
  } catch (cause) {
    throw cause instanceof BadRange ? new Refusal(400, 'bad-input', cause.message) : cause;
  }
}

/** The calls of a range, oldest first, a page at a time. */
export async function* pagesOf<Column extends 'body' | 'exported'>(
  database: Database,
  { start, end }: Calendar,
  columns: Column[]
) {
  const pageAfter = (after: { at: number; id: string }) =>
    database
      .selectFrom('facts')
      .select(['id', 'at'])
      .select(columns)
      .where(sql<boolean>`(at, id) > (${after.at}, ${after.id})`)
      .where('at', '<', end)
      .orderBy('at')
      .orderBy('id')
      .limit(PAGE)
      .$castTo<Pick<Tables['facts'], 'id' | 'at' | Column>>()
      .execute();

  let next = pageAfter({ at: start, id: '' });
  for (;;) {
    const page = await next;
    const last = page.length === PAGE ? page.at(-1) : undefined;
    if (last) {
      await breathe();
      // PostgreSQL reads the next page meanwhile. A failure is thrown when its turn comes, if it does.
      next = pageAfter(last);
      next.catch(() => undefined);
    }
    yield page;
    if (!last) return;
  }
}

/** Gives every call of the range to a tally, and returns the tally. */
export async function feed<Tally extends { add(call: CallFacts): void }>(
  database: Database,
  calendar: Calendar,
  tally: Tally
): Promise<Tally> {
  for await (const page of pagesOf(database, calendar, ['body'])) {
    for (const [at, { body }] of page.entries()) {
      if (at % SLICE === 0) await breathe();
      tally.add(JSON.parse(body) as CallFacts);
    }
  }
  return tally;
}
