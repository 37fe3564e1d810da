import { ofCall, type DeviceDatabase } from '../database';

/**
 * Removes calls that last synced before `before`, by the server's clock. A call stays while any of
 * it is unsent or set aside, or while it is open on this device.
 */
export async function prune(database: DeviceDatabase, before: number): Promise<void> {
  const { synced, calls, events, drafts, outbox, setAside } = database;

  for (const call of await synced.where('at').below(before).primaryKeys()) {
    await database.transaction(
      'rw',
      [synced, calls, events, drafts, outbox, setAside],
      async () => {
        const listed = await calls.get(call);
        const isInUse = listed && listed.status !== 'closed' && !listed.isRemote;
        const unsent =
          (await ofCall(outbox, call).count()) + (await ofCall(setAside, call).count());
        if (isInUse || unsent > 0) return;
        await Promise.all([
          ofCall(events, call).delete(),
          calls.delete(call),
          drafts.delete(call),
          synced.delete(call)
        ]);
      }
    );
  }
}
