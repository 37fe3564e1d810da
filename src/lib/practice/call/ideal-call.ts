/** The call of a call-taker who reads every answer rightly. A learner's is compared with it. */
import type { Action, CallEvent } from '../../call/events';
import { nextStep, type Step } from '../../call/next-step';
import { replyTo } from './caller';
import type { Case } from './case';
import { hear, hearNext, type Hearing } from './hearing';

export interface IdealCall {
  events: CallEvent[];
  /** Each step that it acted on, in order. */
  steps: Step[];
  hearing: Hearing;
}

const MOST_TAPS = 300;

/** `revise` changes a tap, or with nothing ends the call, to rehearse a mistake. */
export function idealCall(
  practice: Case,
  revise: (action: Action) => Action | undefined = (action) => action
): IdealCall {
  const call: IdealCall = { events: [], steps: [], hearing: hear(practice, []) };

  for (let seq = 0; seq < MOST_TAPS; seq++) {
    const step = nextStep(call.hearing.state);
    const { action: right } = replyTo(practice, call.hearing, step);
    const action = (right && revise(right)) ?? { kind: 'closed', outcome: 'sent' };
    const time = (seq + 1) * 1000;
    const event = { call: 'ideal', writer: 'ideal', seq, at: time, elapsed: time, ...action };

    call.events.push(event);
    call.hearing = hearNext(practice, call.hearing, event);
    if (action.kind === 'closed') return call;
    if (action.kind !== 'arrest') call.steps.push(step);
  }
  throw new Error(`The practice call "${practice.title}" never ends.`);
}
