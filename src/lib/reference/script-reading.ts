/** What it takes to read a script from top to bottom, with no call under way. */
import { ageOfSpan } from '../protocol/input/age';
import type { Pack, Script, ScriptStep } from '../protocol/pack';
import { personOf, type Person } from '../protocol/wording';

export const ANYONE: Person = personOf(() => undefined);

/** In the author's order, but with the start as step 1. */
export function stepsInOrder({ steps, start }: Script): ScriptStep[] {
  const all = Object.values(steps);
  return [...all.filter(({ id }) => id === start), ...all.filter(({ id }) => id !== start)];
}

/** A script that only infants are sent to speaks of "the baby". */
export function personIn(pack: Pack, script: Script): Person {
  const [group, ...others] = pack.ageGroups.filter(({ id }) =>
    Object.values(pack.scripts).some(({ byAge }) => byAge?.[id] === script.id)
  );
  if (!group || others.length > 0) return ANYONE;
  return personOf((fact) => (fact === 'age' ? ageOfSpan(group) : undefined));
}
