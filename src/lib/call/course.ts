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

/** The parts of a walk that decide its course. */
type Basis = Pick<Walk, 'answers' | 'chosen' | 'passed' | 'arrest'>;

/** What the legs of one course share. */
interface Ground {
  pack: Pack;
  walk: Basis;
  assumed: Record<string, string>;
  known: Known;
  cards: Set<Card>;
  complete: Set<Card>;
}

/** One run from a chosen card, or the entry, along its jumps to the first open question. */
class Leg {
  tasks: Task[] = [];
  seen: Card[] = [];
  visited: Card[] = [];
  last?: Card;
  open = false;

  constructor(private readonly ground: Ground) {}

  enter(card: Card, isVisit = false): void {
    const { ground } = this;
    this.seen.push(card);
    ground.cards.add(card);
    if (isVisit) this.visited.push(card);
    else this.last = card;
    if (Object.keys(card.assumes).length > 0) {
      ground.assumed = { ...ground.assumed, ...card.assumes };
      ground.known = knowledgeOf(ground.pack, ground.walk.answers, ground.assumed);
    }
    this.follow(card, card, isVisit);
  }

  follow({ questions }: Entry, card?: Card, isVisit = false): void {
    const { pack, walk, complete } = this.ground;
    for (const item of questions) {
      if (this.open) return;
      const { known } = this.ground;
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

/** One tap asks for the same course several times. Its basis is immutable, so the last is kept. */
let latestCourse: { pack: Pack; walk: Basis; course: Course } | undefined;

export function courseOf(pack: Pack, walk: Basis): Course {
  const last = latestCourse;
  const isSame =
    last?.pack === pack &&
    last.walk.answers === walk.answers &&
    last.walk.chosen === walk.chosen &&
    last.walk.passed === walk.passed &&
    last.walk.arrest === walk.arrest;
  if (isSame) return last.course;
  latestCourse = { pack, walk, course: workOutCourse(pack, walk) };
  return latestCourse.course;
}

function workOutCourse(pack: Pack, walk: Basis): Course {
  const ground: Ground = {
    pack,
    walk,
    assumed: {},
    known: knowledgeOf(pack, walk.answers, {}),
    cards: new Set(),
    complete: new Set()
  };

  const entry = new Leg(ground);
  entry.follow(pack.entry);
  // A card that the call-taker picks takes over from one that the entry jumped to.
  const overruled = walk.chosen.length > 0 && entry.last;
  const legs = walk.chosen.map((id) => {
    const leg = new Leg(ground);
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
    known: ground.known,
    cards: [...ground.cards],
    complete: [...ground.complete],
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
  walk: Basis,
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
