/**
 * A script as boxes and arrows. An arrow only ever runs a short way down the page. Any other way
 * out of a step is a jump, written at the foot of its box, which is what keeps CPR from tangling.
 */
import { scriptOf } from '../../protocol/lookup';
import type { Pack, Route, Script, ScriptStep } from '../../protocol/pack';
import { plainText } from '../../protocol/wording';
import { clauseOf, describeAges, sentenceOf } from '../../reference/describe-condition';
import { personIn, stepsInOrder } from '../../reference/script-reading';

export interface Jump {
  label: string;
  /** Where it leads, in words. */
  place: string;
  box?: string;
  script?: string;
}

export interface Box {
  id: string;
  kind: 'step' | 'routing' | 'signpost';
  caption: string;
  text: string;
  jumps: Jump[];
}

export interface Arrow {
  id: string;
  from: string;
  to: string;
  label: string;
}

export interface Flow {
  boxes: Box[];
  arrows: Arrow[];
}

type Way = Route & { label?: string };

/** No step or script can have these ids, which are not slugs. */
export const START = '(start)';
export const ANYTIME = '(any time)';

/** In rows. A longer arrow would have to find its way round other boxes. */
const LONGEST_ARROW = 2;

export function flowOf(pack: Pack, script: Script): Flow {
  if (script.byAge) return flowByAge(pack, script.byAge);

  const person = personIn(pack, script);
  const steps = stepsInOrder(script);
  const numberOf = (id: string) => steps.findIndex((step) => step.id === id) + 1;
  const places = placesOf(script);
  const arrows: Arrow[] = [];

  function labelOf({ label, when, because }: Way, at: number, count: number): string {
    const clause = clauseOf(pack, when);
    const test = because ?? (clause && sentenceOf(clause));
    if (label) return plainText(label, person) + (test ? ` (if ${test})` : '');
    if (count === 1) return 'Always';
    return `${at + 1}) ${test ? `If ${test}` : 'Otherwise'}`;
  }

  function isNear(from: string, to: string): boolean {
    const [one, other] = [places.get(from), places.get(to)];
    if (!one || !other || one.root !== other.root) return false;
    return other.row > one.row && other.row - one.row <= LONGEST_ARROW;
  }

  function addArrow(from: string, to: string, label: string) {
    const id = `${from} ${to}`;
    const twin = arrows.find((arrow) => arrow.id === id);
    if (twin) twin.label += `\nor ${label}`;
    else arrows.push({ id, from, to, label });
  }

  /** Adds an arrow for each way that can have one, and returns the rest. */
  function connect(from: string, ways: Way[]): Jump[] {
    return ways.flatMap((way, at): Jump[] => {
      const label = labelOf(way, at, ways.length);
      const other = way.arrest ? pack.arrest.script : way.script;
      const title = other && `${scriptOf(pack, other).title} script`;
      if (!way.to) return [{ label, place: title ?? 'End of script', script: other }];

      const detour = title ? `${label}: ${title}, then` : label;
      const jump = { label: detour, place: `Step ${numberOf(way.to)}`, box: way.to };
      if (!isNear(from, way.to)) return [jump];

      // Routes are tried in order, so their box lists them all and the arrows carry only numbers.
      addArrow(from, way.to, way.label ? detour : `${at + 1}`);
      return way.label ? [] : [jump];
    });
  }

  const boxes = steps.map((step): Box => {
    const isRouting = step.routes.length > 0;
    const role = isRouting ? 'Automatic' : step.say ? 'Say' : 'For you';
    return {
      id: step.id,
      kind: isRouting ? 'routing' : 'step',
      caption: `Step ${numberOf(step.id)} · ${role}`,
      text: step.say ?? step.prompt ?? 'The first that fits is taken.',
      jumps: connect(step.id, waysOf(step))
    };
  });

  const start: Box = { id: START, kind: 'signpost', caption: 'Start', text: '', jumps: [] };
  if (script.start) addArrow(START, script.start, '');
  if (script.anytime.length === 0) return { boxes: [start, ...boxes], arrows };

  const except = steps.filter(({ focus }) => focus).map(({ id }) => numberOf(id));
  const anytime: Box = {
    id: ANYTIME,
    kind: 'signpost',
    caption: 'At any time',
    text: except.length > 0 ? `From every step but ${inRuns(except)}.` : 'From every step.',
    jumps: connect(ANYTIME, script.anytime)
  };
  start.jumps.push({ label: 'If things change', place: 'At any time', box: ANYTIME });
  return { boxes: [start, ...boxes, anytime], arrows };
}

/** "2, 20–26, 28" */
function inRuns(numbers: number[]): string {
  const firsts = numbers.filter((number) => !numbers.includes(number - 1));
  const lasts = numbers.filter((number) => !numbers.includes(number + 1));
  return firsts
    .map((first, at) => (first === lasts[at] ? first : `${first}–${lasts[at]}`))
    .join(', ');
}

export function waysOf(step: ScriptStep): Way[] {
  return [...step.exits, ...step.routes];
}

/**
 * Each step hangs under the start or, failing that, under "At any time". Steps are placed in the
 * author's order as they come within reach, each in the row below the lowest that leads to it.
 */
function placesOf(script: Script): Map<string, { root: string; row: number }> {
  const places = new Map<string, { root: string; row: number }>();
  const steps = stepsInOrder(script);
  const roots: [string, Way[]][] = [
    [START, [{ to: script.start }]],
    [ANYTIME, script.anytime]
  ];

  for (const [root, first] of roots) {
    const waiting = new Map<string, number>();
    const place = (id: string, row: number, ways: Way[]) => {
      places.set(id, { root, row });
      waiting.delete(id);
      for (const { to } of ways) {
        if (to && !places.has(to)) waiting.set(to, Math.max(row + 1, waiting.get(to) ?? 0));
      }
    };
    const next = () => steps.find(({ id }) => waiting.has(id));

    place(root, 0, first);
    for (let step = next(); step; step = next()) {
      place(step.id, waiting.get(step.id) ?? 0, waysOf(step));
    }
  }
  return places;
}

function flowByAge(pack: Pack, byAge: Record<string, string>): Flow {
  const jumps = pack.ageGroups.flatMap((group): Jump[] => {
    const script = byAge[group.id];
    if (!script) return [];
    const label = `${group.label}: ${describeAges(pack, group)}`;
    return [{ label, place: `${scriptOf(pack, script).title} script`, script }];
  });
  const text = 'The script depends on the age.';
  return { boxes: [{ id: START, kind: 'signpost', caption: 'Start', text, jumps }], arrows: [] };
}
