const ALPHABET = '0123456789abcdefghjkmnpqrstvwxyz';

/** Five random bits a character. `randomUUID` is missing over plain HTTP; this is not. */
export function randomId(length: number): string {
  const bytes = crypto.getRandomValues(new Uint8Array(length));
  return Array.from(bytes, (byte) => ALPHABET[byte % ALPHABET.length]).join('');
}

/** Names this page in the events it writes, so that two tabs never write under one name. */
export const WRITER = randomId(10);
