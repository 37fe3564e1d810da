/** One exchange with the server. The page and the background worker both run it. */
import type { SyncReply, SyncRequest } from '../../sync/wire';
import type { DeviceDatabase, Link } from '../database';
import { Refused } from '../request';
import { nextBatch, putAside, takeReply } from './outbox';

export type Transport = (request: SyncRequest, link: Link) => Promise<SyncReply>;

export interface Round {
  /** There is more to push or to pull. */
  more: boolean;
  reply?: SyncReply;
}

export async function syncRound(
  database: DeviceDatabase,
  send: Transport,
  size: number
): Promise<Round> {
  const link = await database.link.get(1);
  if (!link) return { more: false };

  const events = await nextBatch(database, size);
  const { cursor, ahead, mark } = link;
  const request = {
    events,
    cursor,
    ahead,
    mark,
    limit: size,
    clock: Date.now(),
    centre: link.centre?.version
  };

  let reply: SyncReply;
  try {
    reply = await send(request, link);
  } catch (cause) {
    // A proxy may have a lower limit than the server. Halving finds the one event at fault, if any.
    const [first] = events;
    if (!(cause instanceof Refused && cause.status === 413 && first)) throw cause;
    if (events.length > 1) return syncRound(database, send, Math.ceil(events.length / 2));
    await putAside(database, first, cause.message);
    return { more: true };
  }

  if (!(await takeReply(database, link, events, reply, Date.now()))) return { more: true };
  if (events.length > 0 && reply.stored.length + reply.setAside.length === 0) {
    throw new Error('The server acknowledged nothing.');
  }
  return { reply, more: reply.more || (await database.outbox.limit(1).count()) > 0 };
}
