/** Every version of every pack that a call names, by its hash. A version never changes. */
import type { CallEvent } from '../../call/events';
import { packHashOf } from '../../protocol/hash';
import type { Pack } from '../../protocol/pack';
import type { Database } from '../database/tables';
import { Refusal } from '../refusal';

export async function storePack(database: Database, pack: { hash: string }): Promise<void> {
  if (await hasPack(database, pack.hash)) return;
  if (packHashOf(pack) !== pack.hash) {
    throw new Refusal(400, 'bad-pack', 'The pack does not match its hash, so it is damaged.');
  }
  const body = JSON.stringify(pack);
  await database
    .insertInto('packs')
    .values({ hash: pack.hash, body })
    .onConflict((conflict) => conflict.column('hash').doUpdateSet({ body }))
    .execute();
}

async function hasPack(database: Database, hash: string): Promise<boolean> {
  const held = database.selectFrom('packs').select('hash').where('hash', '=', hash);
  return (await held.where('body', 'is not', null).executeTakeFirst()) !== undefined;
}

export async function readStoredPack(database: Database, hash: string) {
  const row = await database
    .selectFrom('packs')
    .select('body')
    .where('hash', '=', hash)
    .executeTakeFirst();
  if (!row?.body) throw new Refusal(404, 'no-pack', 'The server does not have this pack yet.');
  return JSON.parse(row.body) as { id: string; hash: string };
}

export async function missingPacks(database: Database): Promise<string[]> {
  const rows = await database
    .selectFrom('packs')
    .select('hash')
    .where('body', 'is', null)
    .execute();
  return rows.map(({ hash }) => hash);
}

/** A version never changes, so one that has been parsed can be shared. */
const parsed = new Map<string, Pack>();
const MOST_PARSED = 16;

interface PackOfCall {
  pack?: Pack;
  /** The hash of the pack, while the server waits for it. */
  lacks?: string;
  /** Its answers are gone, so no pack could give its true level. */
  isBlanked?: true;
}

/** It is empty if the call has no beginning. */
export async function packOfCall(
  database: Database,
  events: readonly CallEvent[]
): Promise<PackOfCall> {
  const opened = events.find((event) => event.kind === 'opened');
  if (!opened) return {};
  if (opened.blanked) return { isBlanked: true };
  const { hash } = opened;
  if (!(await hasPack(database, hash))) return { lacks: hash };

  if (parsed.size > MOST_PARSED) parsed.clear();
  const pack = parsed.get(hash) ?? ((await readStoredPack(database, hash)) as Pack);
  parsed.set(hash, pack);
  return { pack };
}
