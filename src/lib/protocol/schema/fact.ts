import { z } from 'zod';
import { slug, text } from './common';
import { condition } from './condition';
import { tool } from './tool';

const common = {
  /** A few words for the answer list and the short report. */
  label: text,
  /** Words to speak. A fact with only a prompt is answered by the call-taker. */
  ask: text.optional(),
  prompt: text.optional(),
  /** Who the question applies to. It is asked unless the answers rule this out. */
  when: condition.optional(),
  /** The answer it follows up. When that answer is not known, neither is this one. */
  follows: condition.optional(),
  /** Facts to ask again when this answer changes. */
  recheck: z.array(slug).optional(),
  tool: tool.optional(),
  report: z.enum(['symptom', 'history', 'danger', 'scene', 'none']).default('symptom')
};

const options = z
  .record(slug, text)
  .transform((map) => Object.entries(map).map(([id, label]) => ({ id, label })))
  .refine((list) => list.length >= 2 && list.length <= 8, 'give between 2 and 8 options')
  // JavaScript would move such keys to the front and so reorder the buttons.
  .refine((list) => list.every(({ id }) => !/^\d+$/.test(id)), 'an option id needs a letter');

export const fact = z.preprocess(
  (value) => (typeof value === 'object' && value ? { type: 'yesno', ...value } : value),
  z.discriminatedUnion('type', [
    z.strictObject({
      ...common,
      type: z.literal('yesno'),
      usual: z.enum(['yes', 'no']).default('no')
    }),
    z.strictObject({ ...common, type: z.literal('choice'), options, usual: slug }),
    z.strictObject({ ...common, type: z.literal('several'), options }),
    z.strictObject({
      ...common,
      type: z.literal('number'),
      unit: text,
      min: z.number().default(0),
      max: z.number(),
      usual: z.number()
    }),
    z.strictObject({ ...common, type: z.literal('age') }),
    z.strictObject({ ...common, type: z.literal('time') }),
    z.strictObject({
      ...common,
      type: z.literal('text'),
      keyboard: z.enum(['text', 'tel']).default('text'),
      /** Words that read the answer back to the caller, with `{answer}` in its place. */
      confirm: text.optional()
    })
  ])
);

export const facts = z.record(slug, fact);
