/** Walks a script on the call engine's own functions, with no call and nothing stored. */
import { courseOf } from '../../call/course';
import { exitsOf, followAge, openScript, takeRoute } from '../../call/scripts';
import { START, type Walk } from '../../call/walk';
import { ageOfSpan } from '../../protocol/input/age';
import { own, scriptOf } from '../../protocol/lookup';
import type { AgeSpan, Pack, Route, Script } from '../../protocol/pack';
import { waysOf } from './flow';

const NOW = { at: 0, elapsed: 0 };

/** Nothing once the script has ended, and no `step` while it waits for an age group. */
export function standingOf(pack: Pack, walk: Walk) {
  const position = walk.scripts.at(-1);
  if (!position) return undefined;
  const script = scriptOf(pack, position.script);
  const step = position.step ? own(script.steps, position.step) : undefined;
  const { known } = courseOf(pack, walk);
  const { exits = [], anytime = [] } = step ? exitsOf(script, step, known) : {};
  return { script, step, known, exits, anytime };
}

export function take(pack: Pack, walk: Walk, route: Route): Walk {
  return takeRoute(pack, walk, route, NOW);
}

export function withAgeGroup(pack: Pack, walk: Walk, group: AgeSpan): Walk {
  const answers = { ...walk.answers, age: { value: ageOfSpan(group), at: NOW.at } };
  return followAge(pack, { ...walk, answers }, NOW);
}

/**
 * Later steps depend on what earlier ones recorded, such as that CPR has begun. So a walk that
 * starts in the middle is first brought there by the fewest taps.
 */
export function walkFrom(pack: Pack, script: Script, step = script.start): Walk {
  const [group, ...others] = pack.ageGroups.filter(({ id }) =>
    Object.values(pack.scripts).some(({ byAge }) => byAge?.[id] === script.id)
  );
  const blank = group && others.length === 0 ? withAgeGroup(pack, START, group) : START;
  const opened = openScript(pack, blank, script.id, NOW);
  if (!step || step === script.start) return opened;

  const inScript = { ...blank, scripts: [{ script: script.id, since: NOW.elapsed }] };
  return (
    tappedTo(pack, opened, script, step) ??
    take(pack, inScript, { to: step, sets: recordedBefore(script, step) })
  );
}

function tappedTo(pack: Pack, opened: Walk, script: Script, step: string): Walk | undefined {
  const walks = [opened];
  const seen = new Set<string>();
  for (const walk of walks) {
    const standing = standingOf(pack, walk);
    if (!standing || walk.scripts[0]?.script !== script.id) continue;
    if (standing.script === script && standing.step?.id === step) return walk;

    // Each exit is tried once, which bounds the search.
    for (const exit of [...standing.exits, ...standing.anytime]) {
      const key = `${standing.script.id} ${standing.step?.id} ${exit.id}`;
      if (!seen.has(key)) walks.push(take(pack, walk, exit));
      seen.add(key);
    }
  }
  return undefined;
}

/** For a step that only a caller's answers lead to: what the shortest way there would record. */
function recordedBefore(script: Script, step: string): Route['sets'] {
  const recorded = new Map<string | undefined, Route['sets']>([[script.start, {}]]);
  for (const [id = '', before] of recorded) {
    const from = own(script.steps, id);
    for (const { to, sets } of from ? [...waysOf(from), ...script.anytime] : []) {
      if (to && !recorded.has(to)) recorded.set(to, { ...before, ...sets });
    }
  }
  return recorded.get(step);
}
