/** Checks a PIN with no network. It keeps colleagues apart; it cannot protect a stolen tablet. */
import { pbkdf2Async } from '@noble/hashes/pbkdf2.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type { Colleague } from './centre.svelte';
import { readLocal, writeLocal } from './local';

const FREE_TRIES = 5;
const FIRST_WAIT_MS = 30_000;
const LONGEST_WAIT_MS = 15 * 60_000;

export async function checkPin({ id, pin: hash = '' }: Colleague, pin: string): Promise<void> {
  const key = `stayline.tries.${id}`;
  const { count, at } = readLocal<{ count: number; at: number }>(key) ?? { count: 0, at: 0 };
  const pause =
    count < FREE_TRIES ? 0 : Math.min(LONGEST_WAIT_MS, FIRST_WAIT_MS * 2 ** (count - FREE_TRIES));
  // A clock that has been put back must not lock someone out for the difference.
  const left = pause - Math.abs(Date.now() - at);
  if (left > 0)
    throw new Error(`Too many wrong PINs. Try again in ${Math.ceil(left / 1000)} seconds.`);

  writeLocal(key, { count: count + 1, at: Date.now() });
  const [rounds, salt = '', expected] = hash.split(':');
  const derived = await pbkdf2Async(sha256, pin, salt, { c: Number(rounds), dkLen: 32 });
  if (bytesToHex(derived) !== expected) throw new Error('That PIN is wrong.');
  writeLocal(key, undefined);
}
