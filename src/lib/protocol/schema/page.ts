import { z } from 'zod';
import { slug, text } from './common';

/** Reference that belongs to no one card: a glossary, a response table, guidance. */
export const page = z.strictObject({
  id: slug,
  title: text,
  intro: text.optional(),
  rows: z.array(z.strictObject({ id: slug, term: text, text })).min(1)
});
