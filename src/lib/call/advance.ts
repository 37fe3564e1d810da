/** How each tap moves a call through its pack. */
import { holds } from '../protocol/condition';
import { cardOf, factOf, own, scriptOf } from '../protocol/lookup';
import type { Pack } from '../protocol/pack';
import { courseOf, type Course } from './course';
import type { CallEvent } from './events';
import { beginArrest, followAge, openScript, startCpr, takeRoute } from './scripts';
import { matchesOf } from './triage';
import type { Walk } from './walk';

type EventOf<Kind> = Extract<CallEvent, { kind: Kind }>;

/** Returns nothing for an event that is not a step through the pack. */
export function advance(
  pack: Pack,
  walk: Walk,
  course: Course,
  event: CallEvent
): Walk | undefined {
  const moved = move(pack, walk, course, event);
  return moved && settle(pack, { walk, course }, moved, event);
}

function move(pack: Pack, walk: Walk, course: Course, event: CallEvent): Walk | undefined {
  switch (event.kind) {
    case 'answered':
      return answer(pack, walk, event);
    case 'confirmed': {
      const given = own(walk.answers, event.fact);
      const { confirmed } = event;
      return (
        given && { ...walk, answers: { ...walk.answers, [event.fact]: { ...given, confirmed } } }
      );
    }
    case 'card-chosen': {
      const choices = course.tasks.flatMap((task) => (task.kind === 'choose' && task.key) || []);
      return {
        ...leaveScript(walk),
        chosen: [...walk.chosen, cardOf(pack, event.card).id],
        passed: [...walk.passed, ...choices],
        arrest: walk.arrest && { ...walk.arrest, addedCard: false }
      };
    }
    case 'said':
      return { ...walk, passed: [...walk.passed, event.line] };
    case 'arrest':
      return beginArrest(pack, walk, event.patient, event);
    case 'script-opened':
      return openScript(pack, walk, event.script, event);
    case 'exit-taken':
      return takeExit(pack, walk, event);
    case 'script-left':
      return leaveScript(walk);
    case 'script-resumed':
      if (walk.paused.length === 0) return undefined;
      return followAge(pack, { ...walk, scripts: walk.paused, paused: [] }, event);
    default:
      return undefined;
  }
}

function leaveScript(walk: Walk): Walk {
  return walk.scripts.length > 0 ? { ...walk, scripts: [], paused: walk.scripts } : walk;
}

function answer(pack: Pack, walk: Walk, event: EventOf<'answered'>): Walk {
  const fact = factOf(pack, event.fact);
  const earlier = own(walk.answers, fact.id);
  const hasChanged = earlier && JSON.stringify(earlier.value) !== JSON.stringify(event.value);
  const stale = hasChanged ? (fact.recheck ?? []) : [];
  const answers = { ...walk.answers };
  for (const id of stale) Reflect.deleteProperty(answers, id);
  answers[fact.id] = { value: event.value, at: event.at };
  return followAge(pack, { ...walk, answers }, event);
}

function takeExit(pack: Pack, walk: Walk, event: EventOf<'exit-taken'>): Walk | undefined {
  const position = walk.scripts.at(-1);
  if (position?.script !== event.script || position.step !== event.step) return undefined;
  const script = scriptOf(pack, event.script);
  const exits = [...(own(script.steps, event.step)?.exits ?? []), ...script.anytime];
  const exit = exits.find(({ id }) => id === event.exit);
  return exit && takeRoute(pack, walk, exit, event);
}

/** What the pack does by itself after a tap. */
function settle(
  pack: Pack,
  before: { walk: Walk; course: Course },
  moved: Walk,
  event: CallEvent
): Walk {
  let walk = moved;
  let course = courseOf(pack, walk);
  const wasArrest = holds(pack.arrest.when, before.course.known);
  const isArrest = holds(pack.arrest.when, course.known);
  const hasJustBegun = walk.arrest !== before.walk.arrest && event.kind !== 'card-chosen';

  if (isArrest && !wasArrest && !hasJustBegun) return startCpr(pack, walk, event);
  if (wasArrest && !isArrest && event.kind === 'answered') {
    walk = withdrawArrest(walk);
    course = courseOf(pack, walk);
  }
  if (walk.beat !== 'off' && matchesOf(pack, walk, course).some(({ standDown }) => standDown)) {
    walk = { ...walk, beat: 'off', scripts: [], paused: [] };
  }

  const [task] = course.tasks;
  if (walk.scripts.length > 0) return walk;
  if (task?.kind === 'arrest') {
    return beginArrest(pack, { ...walk, passed: [...walk.passed, task.key] }, 'first', event);
  }
  return task?.kind === 'script' ? openScript(pack, walk, task.script, event) : walk;
}

/** The answers that meant an arrest were corrected. Once CPR has begun, the arrest stays on record. */
function withdrawArrest(walk: Walk): Walk {
  const stopped: Walk = { ...walk, scripts: [], paused: [], beat: 'off' };
  if (walk.milestones.some(({ milestone }) => milestone === 'compressions-started')) return stopped;
  return {
    ...stopped,
    arrest: undefined,
    beatSince: undefined,
    chosen: walk.arrest?.addedCard ? walk.chosen.slice(0, -1) : walk.chosen,
    milestones: walk.milestones.filter(({ milestone }) => milestone !== 'arrest-recognised')
  };
}
