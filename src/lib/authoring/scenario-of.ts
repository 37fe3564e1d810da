/** Turns the taps of a call into a scenario, and proves that it runs to the same level and code. */
import type { CallEvent } from '../call/events';
import { nextStep, type Step } from '../call/next-step';
import { mentionsOnOffer } from '../call/offers';
import { apply, blankCall, inOrder, type CallState } from '../call/replay';
import { runScenario, ScenarioError } from '../check/run-scenario';
import { readAge } from '../protocol/input/age';
import { usualAnswer } from '../protocol/input/answer';
import { accept, refuse, type Reading } from '../basics/reading';
import { factOf } from '../protocol/lookup';
import type { Fact, Level, Pack, Value } from '../protocol/pack';
import type { WrittenAnswer } from '../protocol/schema/common';
import type { Scenario, ScenarioAction } from '../protocol/schema/scenario';
import type { Edit } from './edit';
import { valueAt } from './outline';
import type { PackSource } from './source';

type Taps = Pick<Scenario, 'card' | 'answers' | 'then'>;

export interface TestCall {
  taps: Taps;
  /** What the answers alone give. A level set by hand, or held by sending, is no part of a test. */
  level: Level;
  code: string;
}

const FILE = 'scenarios/director.yaml';

export function scenarioOf(pack: Pack, events: readonly CallEvent[]): Reading<TestCall> {
  const { taps, state } = transcribe(pack, standing(pack, events));
  if (nextStep(state).kind === 'ask') return refuse('Answer the remaining questions first.');
  if (!state.priority) {
    return refuse('This call has no level yet. Choose a card and answer its questions.');
  }
  const { level, code } = state.priority;
  try {
    const { priority } = runScenario(pack, { name: '', ...taps }).state;
    if (priority?.level.name === level.name && priority.code === code) {
      return accept({ taps, level, code });
    }
  } catch (cause) {
    if (!(cause instanceof ScenarioError)) throw cause;
  }
  return refuse(
    'A test call takes the questions in order, and this call would then end differently. ' +
      'Start again, and finish the questions before you correct an answer or leave the card.'
  );
}

/** The level expected is the director's word, whatever the draft gives. */
export function keepTestCall(
  source: PackSource,
  { card, answers, then }: Taps,
  { name, level, by }: { name: string; level: string; by: string }
): Edit {
  const kept = valueAt(source, { file: FILE, path: [] });
  return {
    insert: { file: FILE, path: [Array.isArray(kept) ? kept.length : 0] },
    value: {
      name,
      source: `Set by the director, ${by}`,
      card,
      answers,
      then: then.map((one) => (typeof one === 'object' && 'exit' in one ? one.exit : one)),
      expect: { level }
    }
  };
}

/** The steps through the pack that "Back" has not undone. */
function standing(pack: Pack, events: readonly CallEvent[]): CallEvent[] {
  const steps: CallEvent[] = [];
  let state = blankCall(pack);
  for (const event of inOrder(events)) {
    const { trail } = state;
    state = apply(state, event);
    if (event.kind === 'back') steps.pop();
    else if (state.trail && state.trail.earlier === trail) steps.push(event);
  }
  return steps;
}

function transcribe(pack: Pack, events: CallEvent[]): { taps: Taps; state: CallState } {
  const taps: Taps = { answers: {}, then: [] };
  let state = blankCall(pack);
  let hasChosen = false;
  const given = new Map<string, string>();

  for (const event of events) {
    const step = nextStep(state);
    const isWaiting = !['ask', 'confirm', 'say'].includes(step.kind);
    const isAtChoice = step.kind === 'choose' || (!isWaiting && !state.course.primary);

    // A scenario has one answer for each fact, so a new one to a repeated question is a correction.
    const isChanged =
      event.kind === 'answered' &&
      step.kind === 'ask' &&
      step.fact.id === event.fact &&
      given.has(event.fact) &&
      given.get(event.fact) !== JSON.stringify(event.value);

    if (event.kind === 'answered' && !isWaiting && !isChanged) {
      const fact = factOf(pack, event.fact);
      given.set(fact.id, JSON.stringify(event.value));
      // Nobody asks about a mention, so even its usual answer has to be written.
      const isMention = mentionsOnOffer(state).includes(fact);
      const isUsual = JSON.stringify(event.value) === JSON.stringify(usualAnswer(fact));
      if (isUsual && !isMention) Reflect.deleteProperty(taps.answers, fact.id);
      else taps.answers[fact.id] = written(fact, event.value);
    } else if (event.kind === 'card-chosen' && isAtChoice && !hasChosen) {
      taps.card = event.card;
      hasChosen = true;
    } else {
      taps.then.push(...actionsOf(pack, step, event));
    }
    hasChosen ||= step.kind === 'choose';
    state = apply(state, event);
  }
  return { taps, state };
}

function actionsOf(pack: Pack, step: Step, event: CallEvent): ScenarioAction[] {
  switch (event.kind) {
    case 'answered':
      return [{ correct: { [event.fact]: written(factOf(pack, event.fact), event.value) } }];
    case 'arrest':
      return [event.patient ? { patient: event.patient } : 'not-breathing'];
    case 'card-chosen':
      return [{ card: event.card }];
    case 'script-opened':
      return [{ script: event.script }];
    case 'exit-taken':
      return [{ exit: event.exit }];
    case 'script-left':
      return step.kind === 'script' ? [{ exit: 'leave' }] : [];
    default:
      return [];
  }
}

function written(fact: Fact, value: Value): WrittenAnswer {
  if (value === null) return 'unknown';
  // No rule reads typed words, and a name or a number must not travel with a pack.
  if (fact.type === 'text') return 'Given';
  if (Array.isArray(value)) return value.length > 0 ? value : 'none';
  if (typeof value !== 'object') return fact.type === 'time' ? `${value} min` : value;

  const again = readAge(value.label);
  const isExact = again.ok && again.value.min === value.min && again.value.max === value.max;
  return isExact
    ? value.label
    : `${Number(value.min.toFixed(4))} to ${Number(value.max.toFixed(4))}`;
}
