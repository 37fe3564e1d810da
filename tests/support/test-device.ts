import 'fake-indexeddb/auto';
import { IDBFactory, IDBKeyRange } from 'fake-indexeddb';
import { openDatabase, queued } from '../../src/lib/device/database';

/** A device's real database, in memory, paired with the centre. */
export async function testDevice(centre, name = 'Desk') {
  const database = openDatabase({ indexedDB: new IDBFactory(), IDBKeyRange, cache: 'disabled' });
  const { token } = await centre.pair(name);
  await database.link.put({ id: 1, token, name, turn: 0, cursor: 0, ahead: 0 });

  return {
    database,
    send: (body) => centre.succeed('POST', '/sync', { token, body }),
    async record(events) {
      await database.events.bulkPut(events);
      await database.outbox.bulkPut(events.map(queued));
      for (const { call: id, kind } of events) {
        await database.calls.put({ id, status: kind === 'closed' ? 'closed' : 'open' });
      }
    }
  };
}
