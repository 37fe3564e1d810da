/** The centre, its people and its devices, as the API takes and gives them. */
import { z } from 'zod';

export const role = z.enum(['call-taker', 'crew', 'supervisor', 'director', 'administrator']);
export type Role = z.output<typeof role>;

const name = z
  .string()
  .trim()
  .min(1, 'must not be empty')
  .max(80, 'can have at most 80 characters')
  .regex(/^\P{Cc}*$/u, 'cannot have control characters');
const password = z.string().min(10, 'needs at least 10 characters').max(200);
const pin = z.string().regex(/^\d{4,8}$/, 'needs 4 to 8 digits');
const secret = z.string().max(200);
const id = z.string().regex(/^[\w-]{1,40}$/);

export const centreSettings = z.object({
  name,
  pack: z.string().max(100),
  timeZone: z.string().max(100),
  keepDays: z.number().int().min(1).max(3650).describe('How long a synced call stays on a device.')
});
export type CentreSettings = z.output<typeof centreSettings>;

export const setUp = z.object({
  token: secret,
  centre: centreSettings,
  administrator: z.object({ name, password, pin })
});

export const signIn = z.object({ name, password: secret });
export const passwordChange = z.object({ current: secret, password });

export const newPerson = z.object({
  name,
  role,
  password: password.optional(),
  pin: pin.optional()
});
export const personChange = newPerson.extend({ active: z.boolean() }).partial();

export const person = z.object({
  id: z.string(),
  name: z.string(),
  role,
  active: z.boolean(),
  hasPassword: z.boolean(),
  hasPin: z.boolean()
});
export type Person = z.output<typeof person>;

export const session = z.object({ token: z.string(), person });
export type Session = z.output<typeof session>;

export const newPairing = z.object({
  name,
  person: id.optional().describe('Whose own device it is. Left out, it is a shared tablet.')
});
export const pairing = z.object({ code: z.string(), expiresAt: z.number() });
export type Pairing = z.output<typeof pairing>;

export const pair = z.object({ code: secret });
export const paired = z.object({
  token: z.string(),
  name: z.string(),
  person: z.string().optional()
});
export type Paired = z.output<typeof paired>;

export const device = z.object({
  id: z.string(),
  name: z.string(),
  person: z.string().nullable(),
  seenAt: z.number().nullable(),
  revokedAt: z.number().nullable()
});
export type Device = z.output<typeof device>;

export const auditEntry = z.object({
  id: z.number(),
  at: z.number(),
  actor: z.string(),
  action: z.string(),
  subject: z.string()
});
export type AuditEntry = z.output<typeof auditEntry>;

export const setAsideEvent = z.object({
  digest: z.string(),
  at: z.number(),
  source: z.string(),
  reason: z.string(),
  body: z.string()
});
export type SetAsideEvent = z.output<typeof setAsideEvent>;
