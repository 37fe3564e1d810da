import { z } from 'zod';
import { slug } from './common';

/** A measurement in this range gives this option of a fact, or this exit of a script step. */
const outcome = z.strictObject({
  atLeast: z.number().optional(),
  over: z.number().optional(),
  atMost: z.number().optional(),
  under: z.number().optional(),
  answer: slug
});

/** Something on screen that measures, so that the caller need not guess. It can always be ignored. */
export const tool = z.strictObject({
  name: z.enum([
    'breathing-timer',
    'contraction-timer',
    'seizure-timer',
    'stroke-check',
    'rule-of-nines'
  ]),
  /** The first that fits is taken. A number fact takes the measurement itself. */
  gives: z.array(outcome).default([]),
  /** For `stroke-check`: the yes/no facts that mean a sign is present, and the time fact. */
  records: z.strictObject({ face: slug, arm: slug, speech: slug, lastWell: slug }).optional(),
  /** For `seizure-timer`: the yes/no fact that says the seizure has stopped. */
  stops: slug.optional()
});
