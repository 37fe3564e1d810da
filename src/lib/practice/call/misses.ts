/** Where a learner's call fell short of the ideal one, each with the page that teaches it. */
import { factOf, own } from '../../protocol/lookup';
import type { Fact, Value } from '../../protocol/pack';
import { describeValue, personOf, plainText } from '../../protocol/wording';
import { truthOf } from './caller';
import type { Case } from './case';
import type { Hearing } from './hearing';
import type { IdealCall } from './ideal-call';

export interface Miss {
  text: string;
  page: { kind: 'cards' | 'scripts'; id: string };
}

export interface Misread extends Miss {
  words: string;
  entered: string;
  right: string;
}

export function missesOf(practice: Case, heard: Hearing, ideal: IdealCall) {
  const { course, walk } = ideal.hearing.state;
  const spoken = (text: string) => plainText(text, personOf(course.known));
  const asked = (fact: Fact) => spoken(fact.ask ?? fact.label);
  const onCard = (card = course.primary ?? practice.card) =>
    ({ kind: 'cards', id: card.id }) as const;
  // "Not breathing" rightly skips the questions. Only the address cannot be done without.
  const mayHurry = walk.arrest !== undefined && !practice.collapse;

  const questions: Miss[] = [];
  const instructions: Miss[] = [];
  for (const step of ideal.steps) {
    if (step.kind === 'ask' && (!mayHurry || step.fact.id === 'location')) {
      // A collapse rules out some answers, such as alertness, that were rightly asked for before it.
      const { id } = step.fact;
      const given = id in heard.entered ? heard.entered[id] : heard.state.course.known(id);
      const isMissed = given === undefined || (given === null && id === 'location');
      if (isMissed) questions.push({ text: asked(step.fact), page: onCard(step.card) });
    } else if (step.kind === 'say' && !mayHurry && !heard.linesSaid.includes(step.line.id)) {
      instructions.push({ text: spoken(step.line.text), page: onCard(step.card) });
    } else if (step.kind === 'script' && step.step.say) {
      if (heard.stepsShown.includes(`${step.script.id}.${step.step.id}`)) continue;
      const page = { kind: 'scripts', id: step.script.id } as const;
      instructions.push({ text: spoken(step.step.say), page });
    }
  }

  const misread = Object.entries(heard.entered).flatMap(([id, value]): Misread[] => {
    const fact = factOf(practice.pack, id);
    const truth = truthOf(practice, fact);
    const wasTakenBack = !own(heard.state.walk.answers, id);
    if (wasTakenBack || isFairReading(practice, fact, value, truth.value)) return [];
    const [entered, right] = [describeValue(fact, value), describeValue(fact, truth.value)];
    const card = heard.state.course.cards.find(({ questions }) =>
      questions.some((item) => item.kind === 'ask' && item.fact === id)
    );
    return [{ text: asked(fact), page: onCard(card), words: truth.words, entered, right }];
  });

  return { misread, questions, instructions };
}

function isFairReading({ truths }: Case, fact: Fact, given: Value, truth: Value): boolean {
  if (fact.type === 'text' || fact.type === 'time') return true;
  // In someone who does not respond, gasping and no breathing are the same finding.
  if (fact.id === 'breathing' && truths.awake?.value === 'no' && truth !== 'normal') {
    return given === 'abnormal' || given === 'none';
  }
  if (given === null || truth === null) return given === truth;
  if (typeof given !== 'object' || typeof truth !== 'object') return given === truth;
  if (Array.isArray(given) || Array.isArray(truth)) {
    return [given].flat().toSorted().join() === [truth].flat().toSorted().join();
  }
  return given.min <= truth.max && given.max >= truth.min;
}
