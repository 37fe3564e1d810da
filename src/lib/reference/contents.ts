/** Everything in a pack that has a page. The addresses are stable, so they can be shared. */
import { cardNumber } from '../protocol/card-name';
import type { Card, Pack, Page, Script } from '../protocol/pack';
import { GLOSSARY } from './glossary';

export interface Topic {
  href: string;
  title: string;
  /** The source's number for it. */
  number?: string;
  kind: 'Card' | 'Script' | 'Page';
}

export interface Chapter {
  title: string;
  topics: Topic[];
}

export function packHref({ id }: Pick<Pack, 'id'>, ...path: string[]): string {
  return ['/look-up', ...[id, ...path].map(encodeURIComponent)].join('/');
}

export function cardTopic(pack: Pack, card: Card): Topic {
  const href = packHref(pack, 'cards', card.id);
  return { kind: 'Card', href, title: card.title, number: cardNumber(card) };
}

export function scriptTopic(pack: Pack, { id, title, number }: Script): Topic {
  const href = packHref(pack, 'scripts', id);
  return { kind: 'Script', href, title, number: number ?? undefined };
}

export function pageTopic(pack: Pack, { id, title }: Page): Topic {
  return { kind: 'Page', href: packHref(pack, 'pages', id), title };
}

export function entryTopic(pack: Pack): Topic {
  return { kind: 'Card', href: packHref(pack, 'entry'), title: 'Questions for every caller' };
}

export function departuresTopic(pack: Pack): Topic {
  const href = packHref(pack, 'departures');
  return { kind: 'Page', href, title: 'Departures and open questions' };
}

export function topicName({ number, title }: Pick<Topic, 'number' | 'title'>): string {
  return [number, title].filter(Boolean).join(' ');
}

/** The pack's own pages, and our glossary if it has none. */
export function pagesOf({ pages }: Pack): Page[] {
  return pages.some(({ id }) => id === GLOSSARY.id) ? pages : [...pages, GLOSSARY];
}

export function cardsByGroup(pack: Pack): { title: string; cards: Card[] }[] {
  return Object.entries(pack.groups)
    .map(([id, title]) => ({ title, cards: pack.cards.filter(({ group }) => group === id) }))
    .filter(({ cards }) => cards.length > 0);
}

export function chaptersOf(pack: Pack): Chapter[] {
  const scripts = Object.values(pack.scripts).map((script) => scriptTopic(pack, script));
  const pages = pagesOf(pack).map((page) => pageTopic(pack, page));
  return [
    { title: 'Every call', topics: [entryTopic(pack)] },
    ...cardsByGroup(pack).map(({ title, cards }) => ({
      title,
      topics: cards.map((card) => cardTopic(pack, card))
    })),
    { title: 'Scripts', topics: scripts },
    { title: 'Guidance', topics: [...pages, departuresTopic(pack)] }
  ];
}

export function topicsOf(pack: Pack): Topic[] {
  return chaptersOf(pack).flatMap(({ topics }) => topics);
}
