/** Reads calls back. What the journal has not yet saved is read as if it had been. */
import type { CallEvent } from '../call/events';
import { summaryFilter } from '../call/summary';
import type { Pack } from '../protocol/pack';
import { database, ofCall, type ListedCall } from './database';
import { journal } from './journal.svelte';
import { pinnedPack } from './packs';

export interface StoredCall {
  pack: Pack;
  events: CallEvent[];
  drafts: Record<string, string>;
}

export interface CallList {
  calls: ListedCall[];
  /** The database could not be read, so the list may be short. */
  failed: boolean;
}

export async function readCall(id: string): Promise<StoredCall | undefined> {
  // Looked at first: an entry leaves the journal only once the database has it.
  const waiting = journal.waitingFor(id);
  const isAllWaiting = waiting.some(({ event }) => event?.kind === 'opened');
  const [saved, savedDrafts] = isAllWaiting
    ? [[], undefined]
    : await Promise.all([ofCall(database.events, id).toArray(), database.drafts.get(id)]);

  const all = [...saved, ...waiting.flatMap(({ event }) => event ?? [])];
  const events = [...new Map(all.map((event) => [`${event.seq} ${event.writer}`, event])).values()];
  const opened = events.find((event) => event.kind === 'opened');
  if (!opened) return undefined;

  const drafts = waiting.findLast((entry) => entry.drafts)?.drafts ?? savedDrafts;
  return { pack: await pinnedPack(opened.hash), events, drafts: drafts?.fields ?? {} };
}

export function openCalls(): Promise<CallList> {
  return list(
    () => database.calls.where('status').anyOf('open', 'held').toArray(),
    ({ status }) => status !== 'closed'
  );
}

export function searchCalls(query: string, limit: number): Promise<CallList> {
  const matches = summaryFilter(query);
  return list(
    () => database.calls.orderBy('openedAt').reverse().filter(matches).limit(limit).toArray(),
    matches
  );
}

async function list(
  read: () => Promise<ListedCall[]>,
  belongs: (summary: ListedCall) => boolean
): Promise<CallList> {
  const waiting = journal.waitingSummaries();
  const saved = await read().catch(() => undefined);
  const newest = new Map([...(saved ?? []), ...waiting].map((summary) => [summary.id, summary]));
  const calls = [...newest.values()].filter(belongs);
  return { calls: calls.sort((one, other) => other.openedAt - one.openedAt), failed: !saved };
}
