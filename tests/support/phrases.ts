import { readdirSync, readFileSync } from 'node:fs';

const FOLDER = 'tests/support/phrases';

/**
 * Model-labelled phrases, one a line: `complaint,complaint -denied ! | what was said`. A card for
 * any of the complaints is right, a card for a denied one is wrong, `!` is arrest wording, and
 * `?` is wording where the prompt may go either way.
 */
export function labelledPhrases(files = readdirSync(FOLDER)) {
  return files
    .flatMap((file) => readFileSync(`${FOLDER}/${file}`, 'utf8').trim().split(/\r?\n/))
    .map((line) => {
      const [labels, text] = line.split(' | ');
      const [complaints, ...marks] = labels.split(' ');
      return {
        text,
        complaints: complaints.split(','),
        denied: marks.filter((mark) => mark.startsWith('-')).map((mark) => mark.slice(1)),
        arrest: marks.includes('?') ? undefined : marks.includes('!')
      };
    });
}

const isFor = (complaints) => (card) => card.complaints.some((id) => complaints.includes(id));

/** Phrases for which the pack has no card are left out of the count. */
export function score(pack, find, phrases) {
  const rows = phrases
    .filter(({ complaints }) => pack.cards.some(isFor(complaints)))
    .map((phrase) => {
      const { cards, arrest } = find(phrase.text);
      const three = cards.slice(0, 3);
      const isRight = isFor(phrase.complaints);
      return {
        ...phrase,
        three: three.map(({ id }) => id),
        raised: arrest,
        isFirst: three.slice(0, 1).some(isRight),
        isInThree: three.some(isRight),
        offersDenied: three.some((card) => !isRight(card) && isFor(phrase.denied)(card))
      };
    });
  return {
    rows,
    missed: rows.filter((row) => !row.isInThree || row.offersDenied),
    missedArrests: rows.filter((row) => row.arrest === true && !row.raised),
    needlessPrompts: rows.filter((row) => row.arrest === false && row.raised)
  };
}
