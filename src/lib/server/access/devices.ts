import type { z } from 'zod';
import type { Device, newPairing, Paired, Pairing } from '../../sync/accounts';
import type { Database } from '../database/tables';
import { write } from '../database/write';
import { Refusal } from '../refusal';
import { audit } from './audit';
import { issue, redeem } from './credentials';
import { findPerson } from './people';
import { newCode, tidyCode } from './secrets';

const PAIRING_MS = 15 * 60 * 1000;

export async function offerPairing(
  database: Database,
  actor: string,
  { name, person }: z.output<typeof newPairing>
): Promise<Pairing> {
  const owner = person === undefined ? undefined : await findPerson(database, person);
  const expiresAt = Date.now() + PAIRING_MS;
  const holder = {
    kind: 'pairing',
    name,
    person: owner?.id ?? null,
    expires_at: expiresAt
  } as const;
  const code = await issue(database, holder, newCode());
  await audit(
    database,
    actor,
    'made a pairing code',
    `${name}, ${owner ? `for ${owner.name}` : 'shared'}`
  );
  return { code, expiresAt };
}

export function pairDevice(database: Database, code: string): Promise<Paired> {
  return write(database, async (transaction) => {
    const pairing = await redeem(transaction, 'pairing', tidyCode(code));
    if (!pairing) {
      throw new Refusal(
        401,
        'bad-code',
        'This code is wrong, used or over 15 minutes old. Ask for a new one.'
      );
    }
    const { name, person } = pairing;
    const token = await issue(transaction, { kind: 'device', name, person, expires_at: null });
    await audit(transaction, name, 'was paired');
    return { token, name, person: person ?? undefined };
  });
}

export function listDevices(database: Database): Promise<Device[]> {
  return database
    .selectFrom('credentials')
    .select(['id', 'name', 'person', 'seen_at as seenAt', 'revoked_at as revokedAt'])
    .where('kind', '=', 'device')
    .orderBy('name')
    .execute();
}

export function revokeDevice(database: Database, actor: string, id: string): Promise<void> {
  return write(database, async (transaction) => {
    const device = await transaction
      .updateTable('credentials')
      .set({ revoked_at: Date.now() })
      .where('kind', '=', 'device')
      .where('id', '=', id)
      .returning('name')
      .executeTakeFirst();
    if (!device) throw new Refusal(404, 'no-device', 'There is no such device.');
    await audit(transaction, actor, 'revoked a device', device.name);
  });
}
