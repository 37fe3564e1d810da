/** Writes a batch of the journal's entries to the database, in one durable transaction. */
import type { CallEvent } from '../call/events';
import { nameOf } from '../sync/names';
import { database, ofCall, queued, type Drafts, type ListedCall } from './database';
import { pinnedPack } from './packs';

export interface Entry {
  event?: CallEvent;
  summary?: ListedCall;
  /** How many events the call had by then. */
  seen?: number;
  drafts?: Drafts;
  /** Above that of every entry its page knew of, so that spills merge in order without a clock. */
  order?: number;
}

/** Every event matters, but only the newest summary and drafts of each call. */
export function compact(entries: Entry[]): Entry[] {
  const newest = new Map<string, Entry>();
  for (const entry of entries) {
    if (entry.event) newest.set(`event ${nameOf(entry.event)}`, entry);
    if (entry.summary) newest.set(`summary ${entry.summary.id}`, entry);
    if (entry.drafts) newest.set(`drafts ${entry.drafts.call}`, entry);
  }
  const needed = new Set(newest.values());
  return entries.filter((entry) => needed.has(entry));
}

/** Another tab may have saved a call's late entries and gone on. Its line and drafts then stand. */
async function withoutOvertaken(entries: Entry[]): Promise<Entry[]> {
  const callOf = ({ event, drafts }: Entry) => (event ?? drafts)?.call ?? '';
  const overtaken = new Set<string>();
  for (const call of new Set(entries.map(callOf))) {
    const late = entries.filter((entry) => callOf(entry) === call);
    const stored = new Set((await ofCall(database.events, call).toArray()).map(nameOf));
    const isSaved = late.every(({ event }) => !event || stored.has(nameOf(event)));
    if (isSaved && late.every(({ seen = Infinity }) => seen < stored.size)) overtaken.add(call);
  }
  return entries.filter((entry) => !overtaken.has(callOf(entry)));
}

/** A batch is late when it has waited out a failure, or comes from another page. */
export async function commit(batch: Entry[], isLate: boolean): Promise<void> {
  const { events, outbox, calls, drafts, packs } = database;
  const fresh = batch.flatMap(({ event }) => event ?? []);
  const opened = fresh.flatMap((event) => (event.kind === 'opened' ? event.hash : []));
  // A pack that an update has since removed must not keep the call's events off the disk.
  const pinned = await Promise.all(opened.map((hash) => pinnedPack(hash).catch(() => undefined)));

  await database.transaction('rw', [events, outbox, calls, drafts, packs], async () => {
    const entries = isLate ? await withoutOvertaken(batch) : batch;
    for (const pack of pinned) {
      if (pack && (await packs.where({ hash: pack.hash }).count()) === 0) await packs.add(pack);
    }
    await Promise.all([
      events.bulkPut(fresh),
      outbox.bulkPut(fresh.map(queued)),
      calls.bulkPut(entries.flatMap(({ summary }) => summary ?? [])),
      ...entries.flatMap(({ drafts: typed }) => {
        if (!typed) return [];
        return Object.keys(typed.fields).length > 0 ? drafts.put(typed) : drafts.delete(typed.call);
      })
    ]);
    // A line made without the latest events of another tab or device must not hide a unit's job.
    for (const { summary, seen } of entries) {
      if (!summary || summary.onBoard || seen === undefined) continue;
      if ((await ofCall(events, summary.id).count()) > seen)
        await calls.update(summary.id, { onBoard: 1 });
    }
  });
}
