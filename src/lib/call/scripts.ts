/** Moves a call through scripts, and into CPR from wherever it is. */
import { holds, within, type Known } from '../protocol/condition';
import { own, scriptOf } from '../protocol/lookup';
import type { Exit, Milestone, Pack, Route, Script, ScriptStep } from '../protocol/pack';
import { courseOf, scriptKey } from './course';
import type { Stamp } from './events';
import { matchesOf } from './triage';
import type { Position, Walk } from './walk';

export type Moment = Pick<Stamp, 'at' | 'elapsed'>;

export function exitsOf(script: Script, step: ScriptStep, known: Known) {
  const offered = (exits: Exit[]) => exits.filter(({ when }) => holds(when, known));
  return { exits: offered(step.exits), anytime: step.focus ? [] : offered(script.anytime) };
}

export function openScript(pack: Pack, walk: Walk, id: string, now: Moment): Walk {
  return enterScript(pack, { ...walk, scripts: [], paused: [] }, id, now);
}

function enterScript(pack: Pack, walk: Walk, id: string, now: Moment): Walk {
  const { byAge } = scriptOf(pack, id);
  const chosen = byAge ? scriptForAge(pack, walk, byAge) : id;
  const script = chosen ?? id;
  const position = { script, via: byAge && id, since: now.elapsed };
  const entered = {
    ...walk,
    passed: [...new Set([...walk.passed, scriptKey(id), scriptKey(script)])],
    scripts: [...walk.scripts, position]
  };
  const { start } = scriptOf(pack, script);
  return start ? goToStep(pack, entered, start, now) : entered;
}

function scriptForAge(pack: Pack, walk: Walk, byAge: Record<string, string>): string | undefined {
  const age = walk.answers.age?.value;
  if (!age || typeof age !== 'object' || !('min' in age)) return undefined;
  const group = pack.ageGroups.find((span) => within(span, age.min, age.max) === 'yes');
  return group && own(byAge, group.id);
}

/** After a new age: a script that was chosen by age is chosen again if it no longer fits. */
export function followAge(pack: Pack, walk: Walk, now: Moment): Walk {
  for (const [depth, { script, via }] of walk.scripts.entries()) {
    const byAge = via && scriptOf(pack, via).byAge;
    const fitting = byAge && scriptForAge(pack, walk, byAge);
    if (via && fitting && fitting !== script) {
      return enterScript(pack, { ...walk, scripts: walk.scripts.slice(0, depth) }, via, now);
    }
  }
  return walk;
}

function withPosition(walk: Walk, change: Partial<Position>): Walk {
  const position = walk.scripts.at(-1);
  return position ? { ...walk, scripts: walk.scripts.with(-1, { ...position, ...change }) } : walk;
}

function goToStep(pack: Pack, walk: Walk, id: string, now: Moment): Walk {
  const position = walk.scripts.at(-1);
  const step = position && own(scriptOf(pack, position.script).steps, id);
  if (!step) return walk;

  const beat = step.beat ?? walk.beat;
  const beatSince = walk.beatSince ?? (beat === 'off' ? undefined : now.elapsed);
  const moved = withPosition({ ...walk, beat, beatSince }, { step: id, since: now.elapsed });
  if (step.routes.length === 0) return moved;

  const { known } = courseOf(pack, moved);
  const route = step.routes.find(({ when }) => holds(when, known));
  return route ? takeRoute(pack, moved, route, now) : moved;
}

export function takeRoute(pack: Pack, before: Walk, route: Route, now: Moment): Walk {
  let walk = withChange(pack, before, route.sets ?? {}, now);
  if (route.milestone) walk = withMilestone(walk, route.milestone, now);
  if (route.arrest) return beginArrest(pack, walk, 'first', now);

  if (route.script) {
    const caller = route.to
      ? withPosition(walk, { step: route.to })
      : { ...walk, scripts: walk.scripts.slice(0, -1) };
    return enterScript(pack, caller, route.script, now);
  }
  if (route.to) return goToStep(pack, walk, route.to, now);

  const returned = { ...walk, scripts: walk.scripts.slice(0, -1) };
  const step = returned.scripts.at(-1)?.step;
  return step ? goToStep(pack, returned, step, now) : returned;
}

function withMilestone(walk: Walk, milestone: Milestone, { at, elapsed }: Moment): Walk {
  return { ...walk, milestones: [...walk.milestones, { milestone, at, elapsed }] };
}

/** The patient has changed, which is not a correction: what matched before still counts. */
function withChange(pack: Pack, walk: Walk, sets: Record<string, string>, { at }: Moment): Walk {
  const changes = Object.entries(sets).map(([fact, value]) => [fact, { value, at }] as const);
  if (changes.length === 0) return walk;
  const kept = matchesOf(pack, walk, courseOf(pack, walk))
    .filter(({ standDown, code }) => !standDown && code !== pack.arrest.code)
    .map((match) => ({ ...match, causes: [] }));
  return { ...walk, kept, answers: { ...walk.answers, ...Object.fromEntries(changes) } };
}

/** The "Not breathing" button. It overrules any earlier decision not to resuscitate. */
export function beginArrest(
  pack: Pack,
  before: Walk,
  patient: 'first' | 'second' | undefined,
  now: Moment
): Walk {
  const { secondPatient, sets } = pack.arrest;
  const course = courseOf(pack, before);
  const addedCard = before.arrest?.addedCard ?? false;

  if (secondPatient && patient !== 'first' && holds(secondPatient.when, course.known)) {
    const walk: Walk = { ...before, arrest: { patient: patient ?? 'unsaid', addedCard } };
    if (!patient) return walk;
    const marked = withMilestone(walk, 'arrest-recognised', now);
    return openScript(pack, marked, secondPatient.script, now);
  }

  const decided = matchesOf(pack, before, course).flatMap(({ standDown, causes }) =>
    standDown ? causes : []
  );
  const answers = Object.entries(before.answers).filter(([fact]) => !decided.includes(fact));
  const undecided = { ...before, answers: Object.fromEntries(answers) };
  return startCpr(pack, withChange(pack, undecided, sets, now), now);
}

export function startCpr(pack: Pack, before: Walk, now: Moment): Walk {
  const { card, script } = pack.arrest;
  const isNew = before.chosen.at(-1) !== card;
  const walk: Walk = {
    ...withMilestone(before, 'arrest-recognised', now),
    chosen: isNew ? [...before.chosen, card] : before.chosen,
    arrest: { patient: 'first', addedCard: isNew || (before.arrest?.addedCard ?? false) }
  };
  return openScript(pack, walk, script, now);
}
