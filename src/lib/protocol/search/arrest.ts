/** Says whether the words suggest a cardiac arrest. A needless prompt costs less than a missed one. */
import { certain, isInside, isWithin } from './context';
import type { Meaning } from './indexing';
import type { Match } from './phrasebook';
import { BARELY_TYPED } from './spelling';

const isSign = ({ meaning }: Match<Meaning>) =>
  meaning.kind === 'always' || meaning.kind === 'unlessWell';

const startOf = ({ spans }: Match<Meaning>) => Math.max(...spans.map(({ start }) => start));

/** In "his arm went dead", the word "dead" neither raises the prompt nor points to a card by itself. */
export function withoutExceptions(matches: Match<Meaning>[]): Match<Meaning>[] {
  const exceptions = certain(matches, 'except').flatMap(({ spans }) => spans);
  const excepted = matches.filter((match) => isSign(match) && isWithin(match, exceptions));
  const struck = excepted.flatMap(({ spans }) => (spans.length === 1 ? spans : []));
  return matches.filter(
    (match) => !excepted.includes(match) && (match.spans.length > 1 || !isWithin(match, struck))
  );
}

export function suggestsArrest(matches: Match<Meaning>[]): boolean {
  const signs = matches.filter(
    (match) => isSign(match) && match.spans.every(({ trust }) => trust > BARELY_TYPED)
  );
  const well = certain(matches, 'well').filter((match) => !isInside(match, matches));

  // Only what is said afterwards reassures: "he was talking and then collapsed" does not.
  return signs.some(
    (sign) => sign.meaning.kind === 'always' || !well.some((one) => startOf(one) > startOf(sign))
  );
}
