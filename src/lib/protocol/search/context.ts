/** Decides which matches stand: a phrase can be denied, or be part of a longer one. */
import type { Meaning } from './indexing';
import type { Match, Span } from './phrasebook';
import type { Word } from './words';

/** "Can't" and "won't" are not here: what someone cannot do is a finding. */
const NEGATORS = ['no', 'not', 'nothing', 'nobody'];

/** A denial reaches over these and nothing else, so "not well, chest pain" needs no comma. */
const BRIDGES =
  /^(signs?|of|in|having|complain(ing|ed|s)|history|feel(s|ing)?|seems?|appears?|looks?|like|think|known|obvious|visible|other|actually|more|much|heavy|severe|serious|major)$/;

const holds = (outer: Span, inner: Span) => outer.start <= inner.start && inner.end <= outer.end;
const lengthOf = ({ start, end }: Span) => end - start;

/** "Stroke" inside "heat stroke", or "stabbing" inside "stabbing pain". */
export function isInside(match: Match<unknown>, others: Match<unknown>[]): boolean {
  const [span, second] = match.spans;
  if (!span || second) return false;
  return others.some(({ spans }) =>
    spans.some((outer) => holds(outer, span) && lengthOf(outer) > lengthOf(span))
  );
}

/** A phrase that reaches beyond the spans is not within them: "not sure", "not sure if breathing". */
export function isWithin({ spans }: Match<unknown>, outers: Span[]): boolean {
  return spans.some((span) => outers.some((outer) => holds(outer, span)));
}

/** Only words spelt out in full may cancel others. */
export function certain(matches: Match<Meaning>[], kind: Meaning['kind']): Match<Meaning>[] {
  return matches.filter(({ meaning, trust }) => meaning.kind === kind && trust === 1);
}

export function touches(match: Match<unknown>, spans: Span[]): boolean {
  return match.spans.some((one) =>
    spans.some(({ start, end }) => one.start < end && start < one.end)
  );
}

/** "No pain, it's my back" pairs "pain" with "back" only by chance, so it denies nothing of the back. */
export function isOneClause({ spans }: Match<unknown>, words: Word[]): boolean {
  return new Set(spans.map(({ start }) => words[start]?.clause)).size === 1;
}

/**
 * The matches that follow a "no" or a "not", and any joined on with "or". A negator that is
 * part of a phrase, as in "not breathing" or "not sure", denies nothing.
 */
export function denied(words: Word[], matches: Match<Meaning>[]): Set<Match<Meaning>> {
  const spans = matches.flatMap((match) => match.spans);
  const denials = new Set<Match<Meaning>>();

  function denyFrom(start: number, clause: number): void {
    const word = words[start];
    if (word?.clause !== clause || NEGATORS.includes(word.text)) return;

    const here = matches.filter((match) => match.spans.some((span) => span.start === start));
    if (here.length === 0 && BRIDGES.test(word.text)) return denyFrom(start + 1, clause);

    // "No chest pain" denies "pain" too, but "no pain dizzy" leaves "dizzy" alone.
    const reach = { start, end: start + 1, trust: 1 };
    for (const span of here.flatMap((match) => match.spans).sort((a, b) => a.start - b.start)) {
      if (span.start <= reach.end) reach.end = Math.max(reach.end, span.end);
    }
    for (const match of matches) {
      if (match.spans.some((span) => holds(reach, span))) denials.add(match);
    }
    if (/^n?or$/.test(words[reach.end]?.text ?? '')) denyFrom(reach.end + 1, clause);
  }

  words.forEach(({ text, clause }, at) => {
    const isInPhrase = spans.some(({ start, end }) => start <= at && at < end);
    if (NEGATORS.includes(text) && !isInPhrase) denyFrom(at + 1, clause);
  });

  // "Her chest doesn't hurt" leaves no lone "chest" behind.
  const gone = [...denials]
    .filter((match) => isOneClause(match, words))
    .flatMap((match) => match.spans);
  for (const match of matches) {
    if (match.spans.every((span) => gone.some((outer) => holds(outer, span)))) denials.add(match);
  }
  return denials;
}
