/** Redoes the list line of each call that has new events from the server. */
import { inOrder, replay } from '../../call/replay';
import { summarise } from '../../call/summary';
import type { Pack } from '../../protocol/pack';
import { database, ofCall, type ListedCall } from '../database';
import { isOwnWriter } from '../ids';
import { pinnedPack } from '../packs';

/** Returns the hashes of the packs that it lacked. Their calls are listed bare, and stay stale. */
export async function relist(onChanged: (call: string) => void): Promise<Set<string>> {
  const { synced, events, calls } = database;
  const lacking = new Set<string>();

  for (const id of await synced.where({ stale: 1 }).primaryKeys()) {
    const opened = await ofCall(events, id)
      .filter(({ kind }) => kind === 'opened')
      .first();
    const hash = opened?.kind === 'opened' ? opened.hash : undefined;
    const pack =
      hash && !lacking.has(hash) ? await pinnedPack(hash).catch(() => undefined) : undefined;
    if (hash && !pack) lacking.add(hash);

    await database.transaction('rw', [synced, events, calls, database.packs], async () => {
      const all = inOrder(await ofCall(events, id).toArray());
      const last = all.at(-1);
      // A backlog arrives newest first, so a call's beginning may still be on its way.
      if (!all.some(({ kind }) => kind === 'opened'))
        return void (await synced.update(id, { stale: 0 }));
      if (!opened || !last) return;

      const bare: ListedCall = {
        id,
        openedAt: opened.at,
        touchedAt: last.at,
        status: all.some(({ kind }) => kind === 'closed') ? 'closed' : 'open',
        complaint: 'Waiting for its protocol',
        location: '',
        patient: '',
        words: ''
      };
      const summary = pack ? summaryOrBare(bare, pack, all) : bare;
      await calls.put({ ...summary, isRemote: !isOwnWriter(last.writer) });
      if (!pack) return;
      if ((await database.packs.where({ hash: pack.hash }).count()) === 0)
        await database.packs.add(pack);
      await synced.update(id, { stale: 0 });
    });
    onChanged(id);
  }
  return lacking;
}

/** One call that this version cannot read must not keep the others off the list. */
function summaryOrBare(bare: ListedCall, pack: Pack, events: Parameters<typeof replay>[1]) {
  try {
    return summarise(bare.id, replay(pack, events), bare.touchedAt);
  } catch {
    return { ...bare, complaint: 'Cannot be read by this version' };
  }
}
