import { Dexie, type Table } from 'dexie';
import type { CallEvent } from '../call/events';
import type { CallSummary } from '../call/summary';
import type { Pack } from '../protocol/pack';

/** Text that is typed but not yet entered. It stays on this device. */
export interface Drafts {
  call: string;
  fields: Record<string, string>;
}

/** "Strict" makes a write wait for the disk, so a saved event survives a flat battery. */
export const database = new Dexie('stayline', {
  chromeTransactionDurability: 'strict'
}) as Dexie & {
  events: Table<CallEvent, [string, number, string]>;
  calls: Table<CallSummary, string>;
  drafts: Table<Drafts, string>;
  packs: Table<Pack, string>;
};

database.version(1).stores({
  events: '[call+seq+writer]',
  calls: 'id, openedAt, status',
  drafts: 'call',
  packs: 'hash'
});

export function storedEvents(call: string): Promise<CallEvent[]> {
  return database.events
    .where('[call+seq+writer]')
    .between([call, Dexie.minKey], [call, Dexie.maxKey])
    .toArray();
}
