/** What the simulated caller says to each step of a call, and the tap that those words call for. */
import type { Action } from '../../call/events';
import type { Step } from '../../call/next-step';
import { mentionsOnOffer } from '../../call/offers';
import { usualAnswer } from '../../protocol/input/answer';
import { own } from '../../protocol/lookup';
import type { Fact, Value } from '../../protocol/pack';
import { describeValue } from '../../protocol/wording';
import type { Case, Truth } from './case';
import type { Hearing } from './hearing';

export interface Reply {
  words: string;
  /** Absent when nothing is left to do but end the call. */
  action?: Action;
}

const typed = (words: string): Truth => ({ value: words, words });

const EVERY_CALLER: Record<string, Truth> = {
  location: typed('14 Mill Road, by the bridge.'),
  callback: typed('555 0142.'),
  'caller-name': typed('Sam.'),
  patients: { value: 'one', words: 'Just the one.' },
  breathing: { value: 'normal', words: 'Yes, the breathing seems fine.' },
  'caller-party': { value: 'second', words: 'Yes, I am right here with them.' }
};

export function truthOf(practice: Case, fact: Fact): Truth {
  if (fact.id === 'complaint') return typed(practice.opening);
  const stated = own(practice.truths, fact.id) ?? own(EVERY_CALLER, fact.id);
  if (stated) return stated;

  const value = usualAnswer(fact);
  // Nobody asks the caller a question that the call-taker answers from what was said.
  return { value, words: fact.ask ? plainWords(fact, value) : practice.opening };
}

export function plainWords(fact: Fact, value: Value): string {
  if (value === null) return 'I don’t know, sorry.';
  if (Array.isArray(value) && value.length === 0) return 'No, nothing like that.';
  const words = `${describeValue(fact, value)}.`;
  return fact.ask ? words : `${fact.label}: ${words}`;
}

export function replyTo(practice: Case, hearing: Hearing, step: Step): Reply {
  const { state, collapsedAt, hasCrew } = hearing;
  if (hasCrew) return { words: 'The crew has taken over. Thank you.' };
  if (practice.collapse && collapsedAt !== undefined && !state.walk.arrest) {
    return { words: practice.collapse.words, action: { kind: 'arrest', patient: 'first' } };
  }

  switch (step.kind) {
    case 'ask':
      return answer(practice, step.fact);
    case 'confirm':
      return {
        words: 'Yes, that’s right.',
        action: { kind: 'confirmed', fact: step.fact.id, confirmed: true }
      };
    case 'choose':
      return { words: practice.opening, action: { kind: 'card-chosen', card: practice.card.id } };
    case 'say':
      return { words: 'All right.', action: { kind: 'said', line: step.line.id, skipped: false } };
    case 'which-patient':
      return { words: `${step.first}.`, action: { kind: 'arrest', patient: 'first' } };
    case 'age-group':
      return state.pack.facts.age ? answer(practice, state.pack.facts.age) : { words: '' };
    case 'script':
      return followScript(practice, hearing, step);
    case 'done': {
      const unsaid = mentionsOnOffer(state).find(
        ({ id }) => own(practice.truths, id) && state.course.known(id) === undefined
      );
      return unsaid ? answer(practice, unsaid) : { words: 'Thank you. We’ll wait for them.' };
    }
  }
}

function answer(practice: Case, fact: Fact): Reply {
  const { value, words } = truthOf(practice, fact);
  return { words, action: { kind: 'answered', fact: fact.id, value } };
}

/** The case's own exit, else the step's first. A script that comes round again is brought to an end. */
function followScript(practice: Case, hearing: Hearing, at: Step & { kind: 'script' }): Reply {
  const where = { script: at.script.id, step: at.step.id };
  const key = `${where.script}.${where.step}`;
  const offered = (id: string) => [...at.exits, ...at.anytime].some((exit) => exit.id === id);
  const take = (exit: string, words: string): Reply => ({
    words,
    action: { kind: 'exit-taken', ...where, exit }
  });

  const isAgain = hearing.stepsDone.includes(key);
  const written = own(practice.steps, key);
  const [first] = at.exits;
  if (written && offered(written[0]) && !isAgain) return take(...written);
  if (offered('crew')) return take('crew', 'I’m still going. The ambulance crew is coming in now!');
  if (first && !isAgain) {
    return take(first.id, first.label === 'Said' ? 'All right.' : `${first.label}.`);
  }
  if (offered('out')) return take('out', 'It’s come out!');
  return { words: 'I’ve done all that. What else do you need?', action: { kind: 'script-left' } };
}
