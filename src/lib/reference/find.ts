/** Adds scripts, pages and codes to the cards that the call's own search finds. */
import { scriptOf } from '../protocol/lookup';
import type { Pack } from '../protocol/pack';
import type { Found } from '../protocol/search/search';
import { wordsOf } from '../protocol/search/words';
import {
  cardTopic,
  entryTopic,
  pagesOf,
  pageTopic,
  scriptTopic,
  topicName,
  topicsOf,
  type Topic
} from './contents';

export interface Result extends Topic {
  /** The row or step that matched. */
  excerpt?: string;
}

const MOST_CARDS = 5;
const MOST_EXCERPTS = 5;
/** Fewer letters than this are in nearly every text. */
const FEWEST_LETTERS = 3;

export function findTopics(pack: Pack, text: string, found: Found): Result[] {
  const typed = text.trim().toLowerCase();
  if (!typed) return [];
  const fits = matcherFor(typed);

  const topics = topicsOf(pack);
  const cards = found.cards.slice(0, MOST_CARDS).map((card) => cardTopic(pack, card));
  const named = topics.filter((topic) => fits(topicName(topic)));
  const results: Result[] = [
    ...topics.filter(({ number, title }) =>
      [number, title].some((n) => n?.toLowerCase() === typed)
    ),
    ...withCode(pack, typed),
    ...(found.arrest ? [scriptTopic(pack, scriptOf(pack, pack.arrest.script))] : []),
    ...named.filter(({ kind }) => kind === 'Card'),
    ...named,
    ...cards
  ];
  const inside = typed.length >= FEWEST_LETTERS ? excerptsOf(pack, fits) : [];
  return distinct([...results, ...inside.slice(0, MOST_EXCERPTS)]);
}

/** Every typed word must begin a word of the text, or share its stem. */
function matcherFor(typed: string): (text: string) => boolean {
  // The search drops small words, and "he" or "a" is also how a title begins.
  const wanted = wordsOf(typed);
  if (wanted.length === 0) return (text) => ` ${text}`.toLowerCase().includes(` ${typed}`);
  return (text) => {
    const words = wordsOf(text);
    return wanted.every((one) =>
      words.some((word) => word.text.startsWith(one.text) || word.stem === one.stem)
    );
  };
}

/** A crew is given a code, and wants the card that it came from. */
function withCode(pack: Pack, typed: string): Result[] {
  const owners = [
    { topic: entryTopic(pack), rows: pack.entry.determinants },
    ...pack.cards.map((card) => ({ topic: cardTopic(pack, card), rows: card.determinants }))
  ];
  return owners.flatMap(({ topic, rows }) =>
    rows
      .filter(({ code }) => code.toLowerCase() === typed)
      .map(({ code, label }) => ({ ...topic, excerpt: `${code}: ${label}` }))
  );
}

function excerptsOf(pack: Pack, fits: (text: string) => boolean): Result[] {
  const rows = pagesOf(pack).flatMap((page) => {
    const topic = pageTopic(pack, page);
    return page.rows.map(({ id, term, text }) => ({
      term,
      result: { ...topic, href: `${topic.href}#${page.id}.${id}`, excerpt: `*${term}*: ${text}` }
    }));
  });
  const steps = Object.values(pack.scripts).flatMap((script) => {
    const topic = scriptTopic(pack, script);
    const step = Object.values(script.steps).find(({ say }) => say && fits(say));
    if (!step) return [];
    return { ...topic, href: `${topic.href}#${script.id}.${step.id}`, excerpt: step.say };
  });
  return distinct([
    ...rows.filter(({ term }) => fits(term)).map(({ result }) => result),
    ...steps,
    ...rows.map(({ result }) => result).filter(({ excerpt }) => fits(excerpt))
  ]);
}

function distinct(results: Result[]): Result[] {
  return results.filter(({ href }, at) => results.findIndex((one) => one.href === href) === at);
}
