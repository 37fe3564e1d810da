/** The vocabulary's words, and which of them a misspelt or half-typed word may stand for. */
import { stemOf, type Word } from './words';

/** Stems, each with how far it is trusted, from 0 to 1. */
export type Readings = Map<string, number>;

const BY_EAR = 0.8;
const ONE_SLIP = 0.7;
const TWO_SLIPS = 0.6;
const HALF_TYPED = 0.7;
/** Two or three letters could become almost anything. */
export const BARELY_TYPED = 0.3;

const SOUNDS: [RegExp, string][] = [
  [/^[pk](?=[ns])|^w(?=r)|gh(?=t)|(?<=.)e$/g, ''],
  [/ph|(?<=ou)gh/g, 'f'],
  [/s?[cst]i(?=[aou])|sh/g, 'S'],
  [/c(?=[eiy])|z/g, 's'],
  [/ck|[cq]/g, 'k'],
  [/x/g, 'ks'],
  [/(?<=[^t])h/g, ''],
  [/[aeiouy]+/g, 'a'],
  [/(.)\1+/g, '$1']
];

/** The same for words that sound alike: "numonia" and "pneumonia". */
function soundOf(word: string): string {
  return SOUNDS.reduce((sound, [pattern, said]) => sound.replace(pattern, said), word);
}

export class Lexicon {
  readonly #stems = new Set<string>();
  readonly #ordinary = new Set<string>();
  readonly #words = new Map<string, { stem: string; sound: string }>();

  add({ text, stem }: Word): void {
    this.#stems.add(stem);
    if (!this.#words.has(text)) this.#words.set(text, { stem, sound: soundOf(text) });
  }

  /** A word that is spelt rightly and means nothing here: "cooking" is no slip for "choking". */
  addOrdinary({ stem }: Word): void {
    this.#ordinary.add(stem);
  }

  has(stem: string): boolean {
    return this.#stems.has(stem);
  }

  knows(stem: string): boolean {
    return this.#stems.has(stem) || this.#ordinary.has(stem);
  }

  /** The nearest words only: a word one slip away shuts out those that are two away. */
  corrections({ text, stem }: Word): Readings {
    const near: Readings = new Map();
    const far: Readings = new Map();
    if (text.length < 3 || /\d/.test(text)) return near;

    const sound = soundOf(text);
    for (const [word, known] of this.#words) {
      if (word.length < 3 || Math.abs(word.length - text.length) > 3) continue;
      // People seldom get the first sound wrong, and then only in a long word.
      const startsSame = word[0] === text[0] || known.sound[0] === sound[0];
      const soundsSame = known.sound === sound;

      // Three letters are one slip from far too much, so they may only have lost one: "hed".
      if (text.length === 3 && !(soundsSame && word.length === 4)) continue;

      if ((startsSame || text.length > 6) && isWithin(1, text, word)) {
        near.set(known.stem, Math.max(near.get(known.stem) ?? 0, soundsSame ? BY_EAR : ONE_SLIP));
      } else if (soundsSame && isWithin(text.length > 5 ? 4 : 2, text, word)) {
        (text.length > 5 ? near : far).set(known.stem, ONE_SLIP);
      } else if (
        startsSame &&
        stem.length > 4 &&
        isWithin(stem.length > 7 ? 2 : 1, stem, known.stem)
      ) {
        far.set(known.stem, TWO_SLIPS);
      }
    }
    return near.size > 0 ? near : far;
  }

  completions({ text }: Word): Readings {
    const trust = text.length > 3 ? HALF_TYPED : BARELY_TYPED;
    const readings: Readings = new Map();
    for (const [word, { stem }] of this.#words)
      if (word.startsWith(text)) readings.set(stem, trust);
    return readings;
  }

  /** For a word that is both unfinished and misspelt: "siezu". */
  roughCompletions({ text }: Word): Readings {
    const readings: Readings = new Map();
    if (text.length < 5) return readings;
    for (const [word, { stem }] of this.#words) {
      const start = word.slice(0, text.length);
      if (start[0] === text[0] && isWithin(1, text, start)) readings.set(stem, BARELY_TYPED);
    }
    return readings;
  }

  /** The two words in "chestpain". */
  halves({ text, clause }: Word): Word[] | undefined {
    for (let cut = 3; cut <= text.length - 3; cut++) {
      const halves = [text.slice(0, cut), text.slice(cut)];
      if (halves.every((half) => this.#words.has(half))) {
        return halves.map((half) => ({ text: half, stem: stemOf(half), clause }));
      }
    }
    return undefined;
  }
}

/** A slip is a letter added, dropped or changed, or two letters swapped. */
function isWithin(slips: number, one: string, other: string, i = 0, j = 0): boolean {
  if (Math.abs(one.length - i - (other.length - j)) > slips) return false;
  while (i < one.length && one[i] === other[j]) {
    i++;
    j++;
  }
  if (i >= one.length || j >= other.length) return true;
  if (slips === 0) return false;

  const isSwap = one[i] === other[j + 1] && one[i + 1] === other[j];
  return (
    isWithin(slips - 1, one, other, i + 1, j + 1) ||
    isWithin(slips - 1, one, other, i + 1, j) ||
    isWithin(slips - 1, one, other, i, j + 1) ||
    (isSwap && isWithin(slips - 1, one, other, i + 2, j + 2))
  );
}
