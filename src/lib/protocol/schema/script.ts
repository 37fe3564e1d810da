import { z } from 'zod';
import { settings, slug, text } from './common';
import { condition } from './condition';
import { facts } from './fact';
import { lineUses } from './line';
import { tool } from './tool';

export const milestone = z.enum([
  'arrest-recognised',
  'compressions-started',
  'breaths-started',
  'aed-attached',
  'shock-given',
  'breathing-returned',
  'airway-cleared',
  'baby-born',
  'placenta-delivered',
  'tourniquet-on',
  'naloxone-given',
  'auto-injector-given'
]);

export const drawing = z.enum([
  'hands-adult',
  'hands-child',
  'hands-infant',
  'pads',
  'back-blows',
  'abdominal-thrusts',
  'chest-thrusts',
  'back-blows-infant',
  'chest-thrusts-infant',
  'recovery-position'
]);

const target = {
  when: condition.optional(),
  /** The `when` in plain words, for whoever reads the script as a page or a chart. */
  because: text.optional(),
  /** A step of this script. With `script`, where to carry on when that script ends. */
  to: slug.optional(),
  script: slug.optional(),
  /** Back to the script that called this one, or else to the card. */
  end: z.literal(true).optional(),
  /** The same as the "Not breathing" button. */
  arrest: z.literal(true).optional(),
  sets: settings.optional(),
  milestone: milestone.optional()
};

const ONE_TARGET = 'lead to one place: "to", "script" (with or without "to"), "end" or "arrest"';

function leadsToOnePlace(way: z.output<z.ZodObject<typeof target>>): boolean {
  return [way.to ?? way.script, way.end, way.arrest].filter(Boolean).length === 1;
}

export const route = z.strictObject(target).refine(leadsToOnePlace, ONE_TARGET);

const exits = z
  .record(slug, z.strictObject({ label: text, ...target }).refine(leadsToOnePlace, ONE_TARGET))
  .transform((map) => Object.entries(map).map(([id, exit]) => ({ id, ...exit })))
  .default([]);

export const step = z
  .strictObject({
    say: text.optional(),
    also: lineUses,
    prompt: text.optional(),
    /** Left out, the metronome carries on as it is. */
    beat: z.enum(['continuous', '30:2', 'off']).optional(),
    timer: z.strictObject({ seconds: z.number().int().positive(), label: text }).optional(),
    tool: tool.optional(),
    drawing: drawing.optional(),
    /** Hides the script's `anytime` exits on this step. */
    focus: z.boolean().default(false),
    exits,
    /** A step that is never shown: the first route that holds is taken at once. */
    routes: z.array(route).default([])
  })
  .refine(
    (one) => one.routes.length > 0 || (one.exits.length > 0 && (one.say ?? one.prompt)),
    'a step needs "say" or "prompt" with "exits", or else "routes"'
  )
  .refine(
    (one) => one.routes.length === 0 || (!one.say && !one.prompt && one.exits.length === 0),
    'a step with "routes" is never shown, so it takes no words or exits'
  )
  .refine((one) => !one.routes.at(-1)?.when, 'the last route must have no "when"')
  .refine(
    (one) => one.exits.length === 0 || one.exits.some((exit) => !exit.when),
    'at least one exit must have no "when"'
  );

export const script = z
  .strictObject({
    id: slug,
    title: text,
    facts: facts.default({}),
    /** In place of steps: the script for each of the pack's age groups. */
    byAge: z.record(slug, slug).optional(),
    start: slug.optional(),
    steps: z.record(slug, step).default({}),
    /** Exits offered on every step. */
    anytime: exits
  })
  .refine((one) => !one.byAge !== !one.start, 'give "start" with "steps", or else "byAge"');
