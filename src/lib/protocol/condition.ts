/**
 * Conditions have three outcomes. "Doubt" means that only a "not known", or an age range that
 * spans the limit, stands between the answers and a match. An unanswered fact fails every test.
 */
import type { Condition, Value } from './pack';
import type { Bounds } from './schema/condition';

export type Truth = 'yes' | 'no' | 'doubt';
export type Known = (fact: string) => Value | undefined;
export type Test = Extract<Condition, { fact: string }>;

export function evaluate(condition: Condition | undefined, known: Known): Truth {
  if (!condition) return 'yes';
  if ('all' in condition) return combine(condition.all, known, 'no', 'yes');
  if ('any' in condition) return combine(condition.any, known, 'yes', 'no');
  if ('not' in condition) {
    return ({ yes: 'no', no: 'yes', doubt: 'doubt' } as const)[evaluate(condition.not, known)];
  }
  return test(condition, known(condition.fact));
}

export function holds(condition: Condition | undefined, known: Known): boolean {
  return evaluate(condition, known) === 'yes';
}

function combine(parts: Condition[], known: Known, decisive: Truth, otherwise: Truth): Truth {
  let result = otherwise;
  for (const part of parts) {
    const truth = evaluate(part, known);
    if (truth === decisive) return decisive;
    if (truth === 'doubt') result = 'doubt';
  }
  return result;
}

function test(condition: Test, value: Value | undefined): Truth {
  if (value === undefined) return 'no';
  if ('oneOf' in condition) {
    if (value === null) {
      return condition.oneOf.includes('unknown') ? 'yes' : 'doubt';
    }
    const given = Array.isArray(value) ? (value.length > 0 ? value : ['none']) : [value];
    return condition.oneOf.some((wanted) => given.includes(wanted)) ? 'yes' : 'no';
  }
  if (typeof value === 'number') return within(condition, value, value);
  if (value === null || typeof value === 'string' || Array.isArray(value)) return 'doubt';
  return within(condition, value.min, value.max);
}

export function within(bounds: Bounds, min: number, max: number): Truth {
  const { atLeast = -Infinity, over = -Infinity, atMost = Infinity, under = Infinity } = bounds;
  const highEnough = (value: number) => value >= atLeast && value > over;
  const lowEnough = (value: number) => value <= atMost && value < under;
  if (highEnough(min) && lowEnough(max)) return 'yes';
  return highEnough(max) && lowEnough(min) ? 'doubt' : 'no';
}

/** Every single test in a condition. */
export function testsIn(condition: Condition | undefined): Test[] {
  if (!condition) return [];
  if ('all' in condition) return condition.all.flatMap(testsIn);
  if ('any' in condition) return condition.any.flatMap(testsIn);
  if ('not' in condition) return testsIn(condition.not);
  return [condition];
}

export function factsIn(condition: Condition | undefined): string[] {
  return [...new Set(testsIn(condition).map(({ fact }) => fact))];
}

/** The facts whose answers made a condition hold, or left it in doubt. */
export function causesOf(condition: Condition | undefined, known: Known): string[] {
  if (!condition) return [];
  if ('all' in condition) return condition.all.flatMap((part) => causesOf(part, known));
  if ('any' in condition) {
    const truth = evaluate(condition, known);
    return condition.any
      .filter((part) => evaluate(part, known) === truth)
      .flatMap((part) => causesOf(part, known));
  }
  return factsIn(condition);
}
