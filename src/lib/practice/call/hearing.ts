/** A practice call as the caller has heard it. Like a call's state, it comes from the events alone. */
import type { CallEvent } from '../../call/events';
import { nextStep } from '../../call/next-step';
import { apply, blankCall, type CallState } from '../../call/replay';
import type { Value } from '../../protocol/pack';
import type { Case } from './case';

export interface Hearing {
  state: CallState;
  /** The latest answer entered for each fact, until a collapse changes the truth. */
  entered: Record<string, Value>;
  linesSaid: string[];
  /** Script steps, as `script.step`: those that came up, and those left by an exit. */
  stepsShown: string[];
  stepsDone: string[];
  stepsOnCard: number;
  /** In the call's elapsed time. */
  collapsedAt?: number;
  hasCrew: boolean;
}

export function hear(practice: Case, events: readonly CallEvent[]): Hearing {
  const start: Hearing = {
    state: blankCall(practice.pack),
    entered: {},
    linesSaid: [],
    stepsShown: [],
    stepsDone: [],
    stepsOnCard: 0,
    hasCrew: false
  };
  return events.reduce((before, event) => hearNext(practice, before, event), start);
}

export function hearNext({ collapse }: Case, before: Hearing, event: CallEvent): Hearing {
  const next = { ...before, state: apply(before.state, event) };
  const step = nextStep(next.state);

  if (event.kind === 'answered' && before.collapsedAt === undefined) {
    next.entered = { ...before.entered, [event.fact]: event.value };
  }
  if (event.kind === 'said' && !event.skipped) next.linesSaid = [...before.linesSaid, event.line];
  if (event.kind === 'exit-taken') {
    next.stepsDone = [...before.stepsDone, `${event.script}.${event.step}`];
    next.hasCrew = event.exit === 'crew';
  }
  if (event.kind === 'back') {
    next.hasCrew = false;
    next.stepsDone = before.stepsDone.slice(0, -1);
  }
  if (step.kind === 'script') {
    next.stepsShown = [...new Set([...before.stepsShown, `${step.script.id}.${step.step.id}`])];
  }

  const isForward = ['answered', 'said', 'exit-taken'].includes(event.kind);
  if (isForward && before.state.course.primary) next.stepsOnCard += 1;
  if (collapse && (next.stepsOnCard >= collapse.after || step.kind === 'done')) {
    next.collapsedAt ??= event.elapsed;
  }
  return next;
}
