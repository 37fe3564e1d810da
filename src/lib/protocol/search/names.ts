import type { Card } from '../pack';

const plain = (text: string) => text.toLowerCase().replace(/[^\p{L}\d]+/gu, '');

/**
 * The cards whose number or title is the whole text, then those that begin with it. A number
 * within a sentence names no card: "crash on the M5", "fell 10 feet".
 */
export function cardsNamed(text: string, cards: Card[]): { exactly: Card[]; partly: Card[] } {
  const typed = plain(text.replace(/^\s*(card|protocol)\s+(?=[a-z]?\s?\d)/i, ''));
  const namesOf = ({ id, title }: Card) => [id, title, id + title].map(plain);
  if (!typed) return { exactly: [], partly: [] };

  return {
    exactly: cards.filter((card) => namesOf(card).includes(typed)),
    partly: cards.filter((card) => namesOf(card).some((name) => name.startsWith(typed)))
  };
}
