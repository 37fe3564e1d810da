import type { Card } from './pack';

/** The source's number for a card. Where it has none the id is a slug, which is never shown. */
export function cardNumber({ id }: Pick<Card, 'id'>): string | undefined {
  return /^[a-z]/.test(id) ? undefined : id;
}

/** "M5 Chest pain", or "Chest pain" for a card with no number. */
export function cardName(card: Pick<Card, 'id' | 'title'>): string {
  return [cardNumber(card), card.title].filter(Boolean).join(' ');
}
