import { LIMITS } from '../../sync/names';
import type { CallsFile, ImportResult } from '../../sync/wire';
import { audit } from '../access/audit';
import type { Database } from '../database/tables';
import { chunksOf } from '../database/write';
import { append } from './append';
import { storePack } from './packs';

/** Takes in a device's export. A second import, or a later sync of the same calls, adds nothing. */
export async function importCalls(
  database: Database,
  actor: string,
  file: CallsFile
): Promise<ImportResult> {
  for (const pack of file.packs) await storePack(database, pack);

  const result = { added: 0, known: 0, setAside: 0 };
  for (const events of chunksOf(file.events, LIMITS.batch)) {
    const { added, stored, setAside } = await append(
      database,
      { id: 'import', name: 'An imported file' },
      events
    );
    result.added += added;
    result.known += stored.length - added;
    result.setAside += setAside.length;
    // SQLite answers without yielding, and calls in progress must not wait for a long file.
    await new Promise(setImmediate);
  }
  await audit(database, actor, 'imported calls', `${result.added} new events`);
  return result;
}
