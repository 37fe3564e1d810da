import { z } from 'zod';

export interface Bounds {
  atLeast?: number;
  over?: number;
  atMost?: number;
  under?: number;
}

/** Written out by hand because zod cannot infer a recursive type. */
export type Condition =
  | { all: Condition[] }
  | { any: Condition[] }
  | { not: Condition }
  | { fact: string; oneOf: string[] }
  | ({ fact: string } & Bounds);

export const bounds = z
  .strictObject({
    atLeast: z.number().optional(),
    over: z.number().optional(),
    atMost: z.number().optional(),
    under: z.number().optional()
  })
  .refine((limits) => Object.keys(limits).length > 0, 'give atLeast, over, atMost or under');

const oneOf = z.preprocess(
  (value) => (Array.isArray(value) ? value : [value]),
  z.array(z.string('expected an answer such as yes, no or unknown, or limits')).min(1)
);

function isMap(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function clauseSchema(key: string, value: unknown): z.ZodType<Condition> {
  const list = z.array(condition).min(1);
  if (key === 'all') return list.transform((all) => ({ all }));
  if (key === 'any') return list.transform((any) => ({ any }));
  if (key === 'not') return condition.transform((not) => ({ not }));
  if (isMap(value)) return bounds.transform((limits) => ({ fact: key, ...limits }));
  return oneOf.transform((answers) => ({ fact: key, oneOf: answers }));
}

/** `{ sex: female, age: { under: 51 } }`: every entry of the map must hold. */
export const condition: z.ZodType<Condition> = z
  .record(z.string(), z.unknown(), 'a condition is a map, such as { awake: no }')
  .refine((map) => Object.keys(map).length > 0, 'a condition must test something')
  .transform((map, context) => {
    const clauses: Condition[] = [];
    for (const [key, value] of Object.entries(map)) {
      const clause = clauseSchema(key, value).safeParse(value);
      if (clause.success) clauses.push(clause.data);
      for (const { message, path } of clause.error?.issues ?? []) {
        context.addIssue({ code: 'custom', message, path: [key, ...path] });
      }
    }
    return clauses.length === 1 && clauses[0] ? clauses[0] : { all: clauses };
  });
