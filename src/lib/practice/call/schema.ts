/** A practice case as it is written. The app imports only the types, which keeps zod out of it. */
import { z } from 'zod';
import { slug, text, writtenAnswer } from '../../protocol/schema/common';

/** By fact: the true answer, and how the caller puts it. */
const facts = z.record(slug, z.tuple([writtenAnswer, text])).default({});

const writtenCase = z.strictObject({
  id: slug,
  /** It gives the answer away, so it is shown only afterwards. */
  title: text,
  /** Finds the card, through each card's `complaints`. */
  complaint: slug,
  opening: text,
  age: z.union([z.number(), text]),
  sex: z.enum(['male', 'female']),
  facts,
  /** By `script.step`: the exit to take, and the words that point to it. */
  steps: z.record(z.string().regex(/^[\w-]+\.[\w-]+$/), z.tuple([slug, text])).default({}),
  /** The patient arrests this many steps after the call comes to a card. */
  collapse: z.strictObject({ after: z.int().min(1), words: text }).optional(),
  lesson: text,
  /** By pack: the level, and where its source gives it. Never taken from the engine. */
  levels: z.record(slug, z.tuple([text, text])),
  /** By pack: facts whose options differ there. */
  only: z.record(slug, facts).default({})
});

export const writtenCases = z.array(writtenCase);
export type WrittenCase = z.output<typeof writtenCase>;
