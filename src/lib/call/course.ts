/** Works out, from the answers alone, which cards a call has passed through and what comes next. */
import { evaluate, holds, type Known } from '../protocol/condition';
import { cardOf, factOf } from '../protocol/lookup';
import type { Card, Entry, Fact, FlowItem, Line, Pack } from '../protocol/pack';
import { knowledgeOf } from './knowledge';
import type { Walk } from './walk';

export type Task = { card?: Card } & (
  | { kind: 'ask' | 'confirm'; fact: Fact }
  | { kind: 'say'; line: Line }
  | { kind: 'script'; script: string; key: string }
  | { kind: 'arrest'; key: string }
  | { kind: 'choose'; prompt?: string; key?: string }
);

export interface Course {
  known: Known;
  /** Every card whose determinants count. A card that the call has left still does. */
  cards: Card[];
  /** The cards with no question left. */
  complete: Card[];
  /** The chief complaint. */
  primary?: Card;
  /** The cards whose instructions are given: the primary, those it visits, and any guides. */
  active: Card[];
  /** What is left to do, as far as the next question. */
  tasks: Task[];
  /** No question is left that could change the level. */
  finished: boolean;
}

export function courseOf(pack: Pack, walk: Walk): Course {
  let assumed: Record<string, string> = {};
  let known = knowledgeOf(pack, walk.answers, assumed);
  const cards = new Set<Card>();
  const complete = new Set<Card>();

  /** One run from a chosen card, or the entry, along its jumps to the first open question. */
  class Leg {
    tasks: Task[] = [];
    seen: Card[] = [];
    visited: Card[] = [];
    last?: Card;
    open = false;

    enter(card: Card, isVisit = false): void {
      this.seen.push(card);
      cards.add(card);
      if (isVisit) this.visited.push(card);
      else this.last = card;
      if (Object.keys(card.assumes).length > 0) {
        assumed = { ...assumed, ...card.assumes };
        known = knowledgeOf(pack, walk.answers, assumed);
      }
      this.follow(card, card, isVisit);
    }

    follow({ questions }: Entry, card?: Card, isVisit = false): void {
      for (const item of questions) {
        if (this.open) return;
        if (item.kind !== 'jump' && item.kind !== 'visit') {
          const task = taskOf(pack, walk, known, item, card);
          if (task) this.tasks.push(task);
          if (task?.kind === 'ask' || task?.kind === 'choose') this.open = true;
        } else if (holds(item.when, known) && !this.seen.some(({ id }) => id === item.card)) {
          this.enter(cardOf(pack, item.card), isVisit || item.kind === 'visit');
          if (item.kind === 'jump') return;
        }
      }
      if (card && !this.open) complete.add(card);
    }
  }

  const entry = new Leg();
  entry.follow(pack.entry);
  // A card that the call-taker picks takes over from one that the entry jumped to.
  const overruled = walk.chosen.length > 0 && entry.last;
  const legs = walk.chosen.map((id) => {
    const leg = new Leg();
    leg.enter(cardOf(pack, id));
    return leg;
  });
  if (entry.last) legs.unshift(entry);

  const latest = legs.at(-1);
  const main = legs.findLast((leg) => !leg.last?.guide) ?? latest;
  const guides = legs.filter((leg) => leg !== main && leg.last?.guide);
  const current = [...new Set([latest, main])].flatMap((leg) => leg ?? []);

  const entryTasks = entry.tasks.filter((task) => !(overruled && task.card));
  const cardTasks = current.flatMap((leg) => leg.tasks);
  // In an arrest, a card's safety lines and its way back to CPR cannot wait for the entry.
  const urgent = walk.arrest
    ? cardTasks.filter(({ kind }) => kind === 'say' || kind === 'arrest')
    : openingLines(cardTasks, entryTasks);
  const tasks = [...new Set([...urgent, ...entryTasks, ...cardTasks])];
  if (!latest) tasks.push({ kind: 'choose' });

  return {
    known,
    cards: [...cards],
    complete: [...complete],
    primary: main?.last,
    active: [
      ...new Set([main, ...guides].flatMap((leg) => (leg?.last ? [leg.last, ...leg.visited] : [])))
    ],
    tasks,
    finished: !tasks.some(({ kind }) => kind === 'ask' || kind === 'choose')
  };
}

/** What a card says first, such as "get out of the car", goes ahead of the entry's questions only. */
function openingLines(cardTasks: Task[], [waiting]: Task[]): Task[] {
  if (waiting?.kind !== 'ask' && waiting?.kind !== 'confirm') return [];
  const end = cardTasks.findIndex(({ kind }) => kind !== 'say');
  return end < 0 ? cardTasks : cardTasks.slice(0, end);
}

/** A question in doubt is asked. Anything else happens only when its condition surely holds. */
export function applies(pack: Pack, item: FlowItem, known: Known): boolean {
  if (item.kind !== 'ask') return holds(item.when, known);
  const fact = factOf(pack, item.fact);
  return (
    evaluate(item.when, known) !== 'no' &&
    evaluate(fact.when, known) !== 'no' &&
    holds(fact.follows, known)
  );
}

function taskOf(
  pack: Pack,
  walk: Walk,
  known: Known,
  item: FlowItem,
  card?: Card
): Task | undefined {
  if (!applies(pack, item, known)) return undefined;
  const unlessPassed = (key: string, task: Task) => (walk.passed.includes(key) ? undefined : task);

  switch (item.kind) {
    case 'ask': {
      const fact = factOf(pack, item.fact);
      const value = known(fact.id);
      if (value === undefined) return { kind: 'ask', fact, card };
      const needsReadBack = fact.type === 'text' && fact.confirm && value !== null;
      const unread = walk.answers[fact.id]?.confirmed === undefined;
      return needsReadBack && unread ? { kind: 'confirm', fact, card } : undefined;
    }
    case 'say':
      return unlessPassed(item.line.id, { kind: 'say', line: item.line, card });
    case 'script': {
      const key = scriptKey(item.script);
      return unlessPassed(key, { kind: 'script', script: item.script, key, card });
    }
    case 'arrest': {
      const key = `arrest:${card?.id}`;
      return unlessPassed(key, { kind: 'arrest', key, card });
    }
    case 'choose': {
      const key = `choose:${card?.id}`;
      return unlessPassed(key, { kind: 'choose', prompt: item.prompt, key, card });
    }
  }
}

export function scriptKey(script: string): string {
  return `script:${script}`;
}
