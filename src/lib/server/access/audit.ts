import type { AuditEntry } from '../../sync/accounts';
import type { Database } from '../database/tables';
import { write } from '../database/write';

const PAGE = 100;

/** Who did what to the centre. It never holds anything about a patient. */
export async function audit(
  database: Database,
  actor: string,
  action: string,
  subject = ''
): Promise<void> {
  await write(database, async (transaction) => {
    const [last] = await readAudit(transaction, undefined, 1);
    const id = (last?.id ?? 0) + 1;
    await transaction
      .insertInto('audit')
      .values({ id, at: Date.now(), actor, action, subject })
      .execute();
  });
}

/** Newest first. */
export function readAudit(
  database: Database,
  before?: number,
  limit = PAGE
): Promise<AuditEntry[]> {
  const entries = database.selectFrom('audit').selectAll().orderBy('id', 'desc').limit(limit);
  return (before === undefined ? entries : entries.where('id', '<', before)).execute();
}
