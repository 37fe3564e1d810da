import type { Role } from '../../sync/accounts';
import type { Database } from '../database/tables';
import type { Sound, Unsound } from './screen';

/** Where events come from: a device, or an import. */
export interface Source {
  id: string;
  name: string;
  /** The owner of a personal device. A shared tablet has none. */
  person?: { id: string; role: Role };
}

/** A crew's device may write, in its owner's name, to its own jobs and to calls that it began. */
export async function withinRights(database: Database, source: Source, events: Sound[]) {
  const { person } = source;
  const refused: Unsound[] = [];
  if (person?.role !== 'crew' || events.length === 0) return { allowed: events, refused };

  // A job that has since been taken away still counts: the crew may have been out of range.
  const foreign = await database
    .selectFrom('calls')
    .select('id')
    .where('id', 'in', [...new Set(events.map(({ event }) => event.call))])
    .where('source', '!=', source.id)
    .where(
      'id',
      'not in',
      database.selectFrom('jobs').select('call').where('person', '=', person.id)
    )
    .execute();

  const allowed = events.filter((one) => {
    const { call, kind, by } = one.event;
    const reason =
      (foreign.some(({ id }) => id === call) && "This call is not one of this crew's jobs.") ||
      (kind === 'crew-set' && 'A crew cannot give out jobs.') ||
      (by !== undefined && by !== person.id && "It names someone other than the device's owner.");
    if (reason) refused.push({ ...one, reason });
    return !reason;
  });
  return { allowed, refused };
}
