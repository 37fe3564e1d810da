/** One call to the server's API. */
import { API } from '../sync/names';
import type { Problem } from '../sync/wire';

const PATIENCE_MS = 20_000;
/** Time allowed for a body is reckoned at 16 kbit/s. */
const BYTES_A_MS = 2;
const WORTH_PACKING = 300;

/** The server answered, and said no. */
export class Refused extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string
  ) {
    super(message);
  }
}

export interface Sending {
  token?: string;
  /** A file is sent as it is. Anything else is sent as JSON. */
  body?: unknown;
  patience?: number;
}

export async function request<Reply = void>(
  method: string,
  path: string,
  { token, body, patience = PATIENCE_MS }: Sending = {}
): Promise<Reply> {
  const headers = new Headers(token ? { authorization: `Bearer ${token}` } : {});
  let content =
    body === undefined || body instanceof Blob ? body : new Blob([JSON.stringify(body)]);
  if (content) headers.set('content-type', 'application/json');
  if (content && content.size > WORTH_PACKING && 'CompressionStream' in globalThis) {
    content = await new Response(
      content.stream().pipeThrough(new CompressionStream('gzip'))
    ).blob();
    headers.set('content-encoding', 'gzip');
  }

  const signal = AbortSignal.timeout(patience + Math.round((content?.size ?? 0) / BYTES_A_MS));
  const response = await fetch(API + path, { method, headers, body: content, signal }).catch(() => {
    throw new Error('The server cannot be reached.');
  });
  if (response.status === 204) return undefined as Reply;

  // A proxy or a Wi-Fi login page can answer in the server's place.
  const reply: unknown = await response.json().catch(() => undefined);
  if (response.ok && reply) return reply as Reply;
  const { code = 'unknown', message = `The server gave no proper answer (${response.status}).` } =
    (reply ?? {}) as Partial<Problem>;
  throw new Refused(response.status, code, message);
}
