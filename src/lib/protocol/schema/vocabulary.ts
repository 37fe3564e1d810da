import { z } from 'zod';
import { slug } from './common';

const CHOICE = String.raw`(\$[a-z]+(-[a-z]+)*|[\p{Ll}\d']+)`;
const RUN = `${CHOICE}([ |]${CHOICE})*`;
const PHRASE = new RegExp(`^${RUN}( \\+ ${RUN})*$`, 'u');

/** Phrases are written as one text, with commas between them. */
const phrases = z
  .string()
  .default('')
  .transform((written, context) => {
    const list = written.split(',').map((phrase) => phrase.trim().replace(/\s+/g, ' '));
    for (const phrase of list.filter((one) => one && !PHRASE.test(one))) {
      context.addIssue(
        `"${phrase}" must be lower-case words or $sets, joined by " ", "|" or " + "`
      );
    }
    return list.filter(Boolean);
  });

const complaint = z.strictObject({
  /** Related complaints, closest first. They stand in where a pack has no card for this one. */
  near: z.array(slug).default([]),
  sure: phrases,
  likely: phrases,
  hint: phrases
});

export const vocabulary = z.strictObject({
  sets: z.record(slug, phrases).default({}),
  complaints: z.record(slug, complaint).default({}),
  arrest: z
    .strictObject({ always: phrases, unlessWell: phrases, well: phrases, except: phrases })
    .prefault({}),
  /** Phrases whose words do not mean what they seem to: "fell asleep". */
  idioms: phrases,
  /** Words that are never taken for a misspelling. */
  ordinary: phrases
});

export type Vocabulary = z.output<typeof vocabulary>;
