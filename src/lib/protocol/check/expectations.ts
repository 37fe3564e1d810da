import { agenciesToNotify } from '../../call/offers';
import type { Line } from '../pack';
import type { Scenario } from '../schema/scenario';
import type { Transcript } from './run-scenario';

/** Each way in which a call differed from what its scenario expects. */
export function unmetExpectations({ expect }: Scenario, transcript: Transcript): string[] {
  if (!expect) return [];
  const { state, questions, instructions, steps } = transcript;
  const unmet: string[] = [];

  function equal(what: string, wanted: string | undefined, got: string | undefined) {
    if (wanted !== undefined && wanted !== got) {
      unmet.push(`expected ${what} ${wanted}, got ${got ?? 'none'}`);
    }
  }

  function among(what: string, got: string[], wanted: string[], unwanted: string[] = []) {
    for (const id of wanted.filter((one) => !got.includes(one))) {
      unmet.push(`expected ${what} ${id}, got ${got.join(', ') || 'none'}`);
    }
    for (const id of unwanted.filter((one) => got.includes(one))) {
      unmet.push(`did not expect ${what} ${id}`);
    }
  }

  const ids = (list: { id: string }[]) => list.map(({ id }) => id);
  const codes = state.matches.map(({ code }) => code);
  const milestones = state.walk.milestones.map(({ milestone }) => milestone);
  equal('level', expect.level, state.priority?.level.name);
  equal('code', expect.code, state.priority?.code);
  equal('card', expect.card, state.course.primary?.id);
  equal('beat', expect.beat, state.walk.beat);
  among('match', codes, expect.matches);
  among('question', ids(questions), expect.asked, expect.notAsked);
  among('instruction', ids(instructions), expect.instructions, expect.notInstructions);
  among('step', ids(steps), [], expect.notSteps);
  among('agency', ids(agenciesToNotify(state)), expect.notify);
  among('milestone', milestones, expect.milestones);

  if (!isInOrder(expect.steps, steps)) {
    unmet.push(`expected steps ${expect.steps.join(', ')}, got ${ids(steps).join(', ') || 'none'}`);
  }

  const spoken = [...instructions, ...steps].map(({ text }) => text.toLowerCase()).join('\n');
  const isSaid = (phrase: string) => spoken.includes(phrase.toLowerCase());
  for (const phrase of expect.says) if (!isSaid(phrase)) unmet.push(`never said "${phrase}"`);
  for (const phrase of expect.neverSays) if (isSaid(phrase)) unmet.push(`said "${phrase}"`);
  return unmet;
}

function isInOrder(wanted: string[], steps: Line[]): boolean {
  const found = steps.reduce((count, { id }) => count + Number(id === wanted[count]), 0);
  return found === wanted.length;
}
