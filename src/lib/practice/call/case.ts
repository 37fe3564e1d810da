/** A case fitted to one pack: its card, and the truth in that pack's own facts. */
import { readWritten } from '../../protocol/input/answer';
import { factOf, levelOf, own } from '../../protocol/lookup';
import type { Card, Level, Pack, Value } from '../../protocol/pack';
import type { WrittenCase } from './schema';

export interface Truth {
  value: Value;
  words: string;
}

export interface Case extends Pick<WrittenCase, 'title' | 'opening' | 'steps' | 'collapse'> {
  pack: Pack;
  card: Card;
  truths: Record<string, Truth>;
  lesson?: string;
  /** A drill has none: its level is whatever the pack gives the ideal call. */
  expected?: { level: Level; source: string };
}

/** Nothing, if the pack has no card for the case or the case states no level for the pack. */
export function fitCase(pack: Pack, written: WrittenCase): Case | undefined {
  const card = pack.cards.find(({ complaints }) => complaints.includes(written.complaint));
  const stated = own(written.levels, pack.id);
  if (!card || !stated) return undefined;

  const { title, opening, steps, collapse, lesson, age, sex } = written;
  const facts: WrittenCase['facts'] = {
    age: [age, typeof age === 'number' ? `${age} years old.` : `${age} old.`],
    sex: [sex, sex === 'male' ? 'Male.' : 'Female.'],
    ...written.facts,
    ...own(written.only, pack.id)
  };
  const truths: Case['truths'] = {};
  for (const [id, [answer, words]] of Object.entries(facts)) {
    if (!own(pack.facts, id)) continue;
    const reading = readWritten(factOf(pack, id), answer);
    if (!reading.ok) throw new Error(`${written.id} on ${pack.id}, ${id}: ${reading.problem}`);
    truths[id] = { value: reading.value, words };
  }

  const expected = { level: levelOf(pack, stated[0]), source: stated[1] };
  return { pack, card, title, opening, steps, collapse, lesson, truths, expected };
}
