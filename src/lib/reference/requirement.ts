/**
 * A condition has three outcomes, but a reader needs a rule that is met or not. This rewrites it as
 * one, with each "not" moved onto a single fact and the tests of one fact merged. The rule is met
 * by exactly the answers that the engine acts on.
 */
import { factOf } from '../protocol/lookup';
import type { Condition, Pack } from '../protocol/pack';
import type { Bounds } from '../protocol/schema/condition';

/** Most things need a condition to hold. A question is asked while it is merely possible. */
export type Standard = 'holds' | 'possible';

/** One of `answers` was given or, when `negated`, none was. "Not known" is the answer `unknown`. */
export interface Answered {
  fact: string;
  answers: string[];
  negated: boolean;
}

export interface Measured {
  fact: string;
  bounds: Bounds;
  standard: Standard;
  negated: boolean;
}

export type Join = 'all' | 'any';
export type Requirement = Answered | Measured | { join: Join; parts: Requirement[] };

export function requirementOf(
  pack: Pack,
  condition: Condition,
  standard: Standard,
  negated = false
): Requirement {
  if ('not' in condition) {
    // "Not X" holds only when X is not even possible.
    const opposite = standard === 'holds' ? 'possible' : 'holds';
    return requirementOf(pack, condition.not, opposite, !negated);
  }
  if ('oneOf' in condition) {
    const doubt = standard === 'possible' ? ['unknown'] : [];
    return { fact: condition.fact, answers: union(condition.oneOf, doubt), negated };
  }
  if ('fact' in condition) {
    const { fact, ...bounds } = condition;
    return { fact, bounds, standard, negated };
  }
  const parts = 'all' in condition ? condition.all : condition.any;
  return joined(
    pack,
    'all' in condition === negated ? 'any' : 'all',
    parts.map((part) => requirementOf(pack, part, standard, negated))
  );
}

export function joined(pack: Pack, join: Join, given: Requirement[]): Requirement {
  const parts: Requirement[] = [];
  const flat = given.flatMap((part) => ('join' in part && part.join === join ? part.parts : part));
  for (const part of flat) {
    const merges = parts.map((earlier) => merged(pack, join, earlier, part));
    const merge = merges.find(Boolean);
    if (merge) parts[merges.indexOf(merge)] = merge;
    else parts.push(part);
  }
  return parts.length === 1 && parts[0] ? parts[0] : { join, parts };
}

function merged(pack: Pack, join: Join, one: Requirement, other: Requirement) {
  if (JSON.stringify(one) === JSON.stringify(other)) return one;
  if (!('answers' in one && 'answers' in other) || one.fact !== other.fact) return undefined;

  // A test that "widens" adds its answers to another like it: "a or b", "not a and not b".
  const widens = ({ negated }: Answered) => negated === (join === 'all');
  if (widens(one) && widens(other)) return { ...one, answers: union(one.answers, other.answers) };

  const [narrow, second] = widens(one) ? [other, one] : [one, other];
  // Ticks do not rule one another out. Only "not known" does.
  const isExclusive =
    factOf(pack, one.fact).type !== 'several' || second.answers.join() === 'unknown';
  if (!isExclusive) return undefined;
  const answers = narrow.answers.filter((id) => second.answers.includes(id) !== widens(second));
  return answers.length > 0 ? { ...narrow, answers } : undefined;
}

function union(one: string[], other: string[]): string[] {
  return [...new Set([...one, ...other])];
}
