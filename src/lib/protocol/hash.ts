import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';

/** Keys are sorted, so the hash survives any trip through JSON or a database. */
export function contentHash(content: object): string {
  const json = JSON.stringify(content, (_, value: unknown) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1)))
      : value
  );
  return bytesToHex(sha256(utf8ToBytes(json)));
}
