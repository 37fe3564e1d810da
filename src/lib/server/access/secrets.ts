/** Nothing that lets someone in is stored as it is. */
import { createHash, pbkdf2, randomBytes, randomInt, scrypt, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';
import { PIN_ROUNDS } from '../../sync/names';

/** One of OWASP's recommended settings: 32 MiB a guess. */
const SCRYPT = { N: 2 ** 15, r: 8, p: 3, maxmem: 2 ** 26 };
/** Crockford's alphabet has no letter that can be taken for a digit. */
const CODE_LETTERS = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

export function newToken(bytes = 24): string {
  return randomBytes(bytes).toString('base64url');
}

export function newCode(): string {
  const half = () => Array.from({ length: 4 }, () => CODE_LETTERS[randomInt(32)]).join('');
  return `${half()}-${half()}`;
}

/** A code as it was made, however it was typed. */
export function tidyCode(typed: string): string {
  const letters = typed
    .toUpperCase()
    .replace(/[^0-9A-Z]/g, '')
    .replace(/O/g, '0')
    .replace(/[IL]/g, '1');
  return `${letters.slice(0, 4)}-${letters.slice(4)}`;
}

/** Tokens are random, so a fast hash is enough. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

export function hashPassword(password: string, salt = newToken(16)): Promise<string> {
  return new Promise((resolve, reject) => {
    scrypt(password.normalize('NFKC'), salt, 32, SCRYPT, (cause, key) =>
      cause ? reject(cause) : resolve(`scrypt:${salt}:${key.toString('hex')}`)
    );
  });
}

/** It takes as long with no hash as with one, so the time does not tell which names exist. */
export async function isPassword(
  password: string,
  hash: string | null | undefined
): Promise<boolean> {
  const tried = await hashPassword(password, hash?.split(':')[1]);
  return tried.length === hash?.length && timingSafeEqual(Buffer.from(tried), Buffer.from(hash));
}

/** Tablets check this offline, in JavaScript, so it is lighter than a password's. */
export async function hashPin(pin: string): Promise<string> {
  const salt = newToken(12);
  const key = await promisify(pbkdf2)(pin, salt, PIN_ROUNDS, 32, 'sha256');
  return `${PIN_ROUNDS}:${salt}:${key.toString('hex')}`;
}
