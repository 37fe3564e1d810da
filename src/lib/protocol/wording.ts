/** Pack text is plain text with `*emphasis*` and `{placeholders}`. It never becomes HTML. */
import type { Known } from './condition';
import { optionsOf } from './input/answer';
import { describeTime } from './input/time';
import type { Fact, Value } from './pack';

export const PLACEHOLDERS = ['he', 'him', 'his', 'He', 'His', 'answer'];

export type Person = Record<'he' | 'him' | 'his', string>;

/** `{he}` is never "they", so that the verb after it is right for every patient. */
export function personOf(known: Known): Person {
  const age = known('age');
  const sex = known('sex');
  const his = sex === 'male' ? 'his' : sex === 'female' ? 'her' : 'their';
  const oldest = age && typeof age === 'object' && 'max' in age ? age.max : Infinity;

  if (oldest < 1) return { he: 'the baby', him: 'the baby', his };
  if (sex === 'male') return { he: 'he', him: 'him', his };
  if (sex === 'female') return { he: 'she', him: 'her', his };
  return { he: oldest < 12 ? 'the child' : 'the person', him: 'them', his };
}

export interface Span {
  text: string;
  strong: boolean;
}

/** Emphasis is split first, so an asterisk in the caller's `answer` stays an asterisk. */
export function spansOf(text: string, person: Person, answer = ''): Span[] {
  const capital = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);
  const words: Record<string, string> = {
    ...person,
    He: capital(person.he),
    His: capital(person.his),
    answer
  };
  return text
    .split('*')
    .map((part, at) => ({
      text: part.replace(/\{(\w+)\}/g, (whole, name: string) => words[name] ?? whole),
      strong: at % 2 === 1
    }))
    .filter((span) => span.text);
}

export function plainText(text: string, person: Person, answer?: string): string {
  return spansOf(text, person, answer)
    .map((span) => span.text)
    .join('');
}

export function describeValue(fact: Fact, value: Value): string {
  if (value === null) return 'Not known';
  const labelOf = (id: string) => optionsOf(fact).find((one) => one.id === id)?.label ?? id;
  if (Array.isArray(value)) return value.map(labelOf).join('; ') || 'None';
  if (typeof value === 'object') return value.label;
  if (typeof value === 'string') return labelOf(value);
  return fact.type === 'number' ? `${value} ${fact.unit}` : describeTime(value);
}
