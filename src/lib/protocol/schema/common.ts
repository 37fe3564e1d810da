import { z } from 'zod';

/** Names that a condition reserves, or that every JavaScript object already answers to. */
const RESERVED = ['all', 'any', 'not', 'unknown', 'constructor'];

export const slug = z
  .string()
  .regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, 'use lower-case letters, digits and hyphens')
  .refine((id) => !RESERVED.includes(id), 'this word is reserved: choose another id');

/** A card number or a code as its source prints it. YAML reads `10` as a number. */
export const reference = z.preprocess(
  (value) => (typeof value === 'number' ? String(value) : value),
  z
    .string()
    .regex(/^[A-Za-z0-9][A-Za-z0-9+-]*$/, 'use letters, digits, hyphens and "+"')
    .refine((id) => !(id in Object.prototype), 'this word is reserved: choose another id')
);

export const text = z.string().trim().min(1, 'must not be empty').max(2000);

/** Lets `- name` stand for `- key: name`. */
export function shorthand<Schema extends z.ZodType>(key: string, schema: Schema) {
  return z.preprocess(
    (value) => (typeof value === 'string' || typeof value === 'number' ? { [key]: value } : value),
    schema
  );
}

/** Answers as an author writes them. The fact's type decides what they mean. */
export const writtenAnswer = z.union([z.string(), z.number(), z.array(z.string())], {
  error: 'an answer is a word, a number or a list of words (write yes and no, not true and false)'
});
export type WrittenAnswer = z.output<typeof writtenAnswer>;

/** What a line, a step or a card takes as settled. Only yes/no and choice facts can be set. */
export const settings = z.record(slug, slug);
