import type { Problem } from '../../sync/wire';
import { identify, type Caller } from '../access/credentials';
import type { Database } from '../database/tables';
import { logFailure } from '../failure-log';
import { Refusal } from '../refusal';
import { describeAccess } from './openapi';
import type { Access } from './route';

/** A device's token only syncs. Running the centre takes a password, whoever owns the device. */
export async function admit(
  database: Database,
  access: Exclude<Access, 'anyone'>,
  token: string | undefined
): Promise<Caller> {
  const caller = await identify(database, token);
  const hasRole = !Array.isArray(access) || access.some((role) => role === caller.person?.role);
  if (hasRole && caller.kind === (access === 'device' ? 'device' : 'session')) return caller;
  throw new Refusal(403, 'forbidden', `This is only for ${describeAccess(access)}.`);
}

/** What to tell a caller about an error. Anything but a refusal is the server's fault, and is logged. */
export function explain(
  during: string,
  cause: unknown
): Problem & { status: Refusal['status'] | 503 } {
  if (cause instanceof Refusal)
    return { status: cause.status, code: cause.code, message: cause.message };
  logFailure(during, cause);
  return {
    status: 503,
    code: 'failed',
    message: 'The server failed. Nothing was lost; try again.'
  };
}
