import { z } from 'zod';
import { reference, slug, text, writtenAnswer } from './common';
import { milestone } from './script';

const ids = z.array(z.string()).default([]);

const action = z.preprocess(
  (value) => (typeof value === 'string' && value !== 'not-breathing' ? { exit: value } : value),
  z.union(
    [
      z.literal('not-breathing'),
      z.strictObject({ exit: slug }),
      z.strictObject({ script: slug }),
      z.strictObject({ card: reference }),
      z.strictObject({ ageGroup: slug }),
      z.strictObject({ patient: z.enum(['first', 'second']) }),
      z.strictObject({ correct: z.record(slug, writtenAnswer) })
    ],
    'expected an exit id, not-breathing, or one of script, card, ageGroup, patient and correct'
  )
);
export type ScenarioAction = z.output<typeof action>;

export const scenario = z.strictObject({
  name: text,
  /** Where the expected values come from. */
  source: text.optional(),
  card: reference.optional(),
  /** A question left out gets its fact's usual answer, or "not known" if it has none. */
  answers: z.record(slug, writtenAnswer).default({}),
  /** What the call-taker does each time the questions run out or a script waits. */
  then: z.array(action).default([]),
  expect: z
    .strictObject({
      level: text,
      code: reference.optional(),
      /** Codes that must match too, though another one leads. */
      matches: z.array(reference).default([]),
      card: reference.optional(),
      asked: ids,
      notAsked: ids,
      instructions: ids,
      notInstructions: ids,
      /** Script steps, as `script.step`, that must be shown in this order. */
      steps: ids,
      notSteps: ids,
      /** Phrases that must be among the words spoken. */
      says: ids,
      neverSays: ids,
      notify: ids,
      beat: z.enum(['continuous', '30:2', 'off']).optional(),
      milestones: z.array(milestone).default([])
    })
    .optional()
});
export type Scenario = z.output<typeof scenario>;

export const scenarios = z.preprocess(
  (value) => (Array.isArray(value) ? value : [value]),
  z.array(scenario)
);
