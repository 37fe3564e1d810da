import { cardOf, own } from '../protocol/lookup';
import type { Departure, Pack } from '../protocol/pack';
import { cardTopic, entryTopic, scriptTopic, type Topic } from './contents';

/** In the order that a medical director should read them. */
export const DEPARTURE_KINDS: Record<Departure['kind'], string> = {
  'open-question': 'Open question',
  advice: 'Changed advice',
  reading: 'Unclear source',
  reconstructed: 'Rebuilt passage',
  addition: 'Addition'
};

/** `id` is a card's, a script's, or `entry`. */
export function departuresAt(pack: Pack, id: string): Departure[] {
  return pack.departures.filter(({ where }) => where.includes(id));
}

/** A card and a script may share an id, and then both are meant. */
export function placesOf(pack: Pack, { where }: Departure): Topic[] {
  return where.flatMap((id) => {
    const script = own(pack.scripts, id);
    return [
      id === 'entry' && entryTopic(pack),
      pack.cards.some((card) => card.id === id) && cardTopic(pack, cardOf(pack, id)),
      script && scriptTopic(pack, script)
    ].filter((topic) => typeof topic === 'object');
  });
}
