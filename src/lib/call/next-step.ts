/** The one thing that the call-taker should do now. */
import { holds } from '../protocol/condition';
import { own, scriptOf } from '../protocol/lookup';
import type { Card, Exit, Fact, Line, Script, ScriptStep } from '../protocol/pack';
import { applies } from './course';
import type { CallState } from './replay';
import { exitsOf } from './scripts';

export interface Progress {
  at: number;
  of: number;
}

export type Step =
  | { kind: 'ask' | 'confirm'; fact: Fact; card?: Card; progress: Progress }
  | { kind: 'say'; line: Line; card?: Card; progress?: Progress }
  | { kind: 'choose'; prompt?: string }
  | { kind: 'which-patient'; first: string; second: string }
  | { kind: 'age-group'; script: Script }
  | {
      kind: 'script';
      script: Script;
      step: ScriptStep;
      also: Line[];
      exits: Exit[];
      anytime: Exit[];
      since: number;
    }
  | { kind: 'done' };

export function nextStep(state: CallState): Step {
  const { pack, walk, course } = state;
  const { secondPatient } = pack.arrest;
  if (walk.arrest?.patient === 'unsaid' && secondPatient) {
    return { kind: 'which-patient', first: secondPatient.first, second: secondPatient.second };
  }

  const position = walk.scripts.at(-1);
  if (position) {
    const script = scriptOf(pack, position.script);
    const step = position.step && own(script.steps, position.step);
    if (!step) return { kind: 'age-group', script };
    const also = step.also.filter(({ when }) => holds(when, course.known));
    const exits = exitsOf(script, step, course.known);
    return { kind: 'script', script, step, also, ...exits, since: position.since };
  }

  for (const task of course.tasks) {
    if (task.kind === 'say' || task.kind === 'choose') return task;
    if ('fact' in task) return { ...task, progress: progressOf(state, task.fact, task.card) };
  }

  const instructions = instructionsOf(state);
  const line = instructions.find(({ id }) => !walk.passed.includes(id));
  if (!line) return { kind: 'done' };
  const progress = { at: instructions.indexOf(line) + 1, of: instructions.length };
  return { kind: 'say', line, card: course.primary, progress };
}

function progressOf({ pack, course }: CallState, fact: Fact, card?: Card): Progress {
  const askedBy = ({ questions }: { questions: Card['questions'] }) =>
    questions.flatMap((item) =>
      item.kind === 'ask' && applies(pack, item, course.known) ? [item.fact] : []
    );
  const atEntry = askedBy(pack.entry);
  const facts = card ? askedBy(card).filter((id) => !atEntry.includes(id)) : atEntry;
  return { at: Math.max(1, facts.indexOf(fact.id) + 1), of: Math.max(1, facts.length) };
}

/** The lines of the call's cards that fit this patient, each once. */
export function linesOf(state: CallState, list: 'instructions' | 'prompts' | 'notes'): Line[] {
  const { active, known } = state.course;
  const fitting = active.flatMap((card) => card[list]).filter(({ when }) => holds(when, known));
  // A line that two cards share keeps its later place, so the closing words stay last.
  return fitting.filter(({ id }, at) => fitting.findLastIndex((line) => line.id === id) === at);
}

export function instructionsOf(state: CallState): Line[] {
  return linesOf(state, 'instructions');
}
