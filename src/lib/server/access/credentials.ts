/** Set-up links, pairing codes, devices and sessions are all one thing: a hashed secret with a holder. */
import type { Role } from '../../sync/accounts';
import type { Database, Tables } from '../database/tables';
import { Refusal } from '../refusal';
import { hashToken, newToken } from './secrets';

type Credential = Tables['credentials'];

export interface Caller {
  id: string;
  kind: 'device' | 'session';
  /** The device's name, or the person's. */
  name: string;
  person?: { id: string; role: Role };
}

const SEEN_EVERY_MS = 60_000;

export async function issue(
  database: Database,
  holder: Pick<Credential, 'kind' | 'name' | 'person' | 'expires_at'>,
  secret = newToken()
): Promise<string> {
  await database.deleteFrom('credentials').where('expires_at', '<', Date.now()).execute();
  await database
    .insertInto('credentials')
    .values({ ...holder, id: newToken(9), hash: hashToken(secret) })
    .execute();
  return secret;
}

/** Uses up a secret that works once. */
export function redeem(database: Database, kind: 'set-up' | 'pairing', secret: string) {
  return database
    .deleteFrom('credentials')
    .where('kind', '=', kind)
    .where('hash', '=', hashToken(secret))
    .where('expires_at', '>', Date.now())
    .returningAll()
    .executeTakeFirst();
}

/** The role is read afresh each time, so a change or a revocation takes effect at once. */
export async function identify(database: Database, token: string | undefined): Promise<Caller> {
  const now = Date.now();
  const found =
    token &&
    (await database
      .selectFrom('credentials')
      .leftJoin('people', 'people.id', 'credentials.person')
      .selectAll('credentials')
      .select(['people.role', 'people.active', 'people.name as personName'])
      .where('hash', '=', hashToken(token))
      .executeTakeFirst());

  if (
    !found ||
    (found.kind !== 'device' && found.kind !== 'session') ||
    (found.expires_at ?? Infinity) <= now
  ) {
    throw new Refusal(401, 'stranger', 'Sign in, or pair this device.');
  }
  if (found.revoked_at !== null || (found.person !== null && !found.active)) {
    throw new Refusal(401, 'revoked', 'An administrator has taken this access away.');
  }
  if (now - (found.seen_at ?? 0) > SEEN_EVERY_MS) {
    await database
      .updateTable('credentials')
      .set({ seen_at: now })
      .where('id', '=', found.id)
      .execute();
  }

  const { id, kind, role } = found;
  const name = kind === 'session' ? (found.personName ?? found.name) : found.name;
  return { id, kind, name, person: found.person && role ? { id: found.person, role } : undefined };
}
