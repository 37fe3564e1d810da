/** Carries an exchange over the live socket while there is one, and over plain HTTP otherwise. */
import { API, NUDGE } from '../../sync/names';
import type { Problem, SyncReply } from '../../sync/wire';
import { Refused, request } from '../request';
import type { Transport } from './round';

const PATIENCE_MS = 10_000;
const RECONNECT_MS = 5000;
/** Larger batches go over HTTP, whose time limit grows with their size. */
const LIVE_BATCH = 20;

export const overHttp: Transport = (body, { token }) => request('POST', '/sync', { token, body });

export class LiveTransport {
  #socket?: WebSocket;
  #token?: string;
  #triedAt = -Infinity;
  #waiting?: { resolve(reply: SyncReply): void; reject(cause: Error): void };

  /** `wake` is called when the server has news, and when the socket is lost. */
  constructor(private readonly wake: () => void) {}

  get isLive(): boolean {
    return this.#socket?.readyState === WebSocket.OPEN;
  }

  send: Transport = async (body, link) => {
    if (link.token !== this.#token) this.close();
    const socket = this.isLive && body.events.length <= LIVE_BATCH ? this.#socket : undefined;
    if (!socket) {
      const reply = await overHttp(body, link);
      this.#connect(link.token);
      return reply;
    }

    const timer = setTimeout(() => this.close(), PATIENCE_MS);
    return new Promise<SyncReply>((resolve, reject) => {
      this.#waiting = { resolve, reject };
      socket.send(JSON.stringify(body));
    }).finally(() => clearTimeout(timer));
  };

  #connect(token: string): void {
    if (this.#socket || performance.now() - this.#triedAt < RECONNECT_MS) return;
    this.#triedAt = performance.now();
    this.#token = token;

    const socket = new WebSocket(`${location.origin.replace('http', 'ws')}${API}/live`, [
      'stayline',
      token
    ]);
    this.#socket = socket;
    socket.onmessage = ({ data }: MessageEvent<string>) => {
      if (data === NUDGE) return this.wake();
      const reply = JSON.parse(data) as SyncReply | { problem: Problem & { status: number } };
      if (!('problem' in reply)) return this.#waiting?.resolve(reply);
      const { status, code, message } = reply.problem;
      this.#waiting?.reject(new Refused(status, code, message));
    };
    socket.onclose = () => {
      this.close();
      this.wake();
    };
  }

  close(): void {
    if (this.#socket) this.#socket.onmessage = this.#socket.onclose = null;
    this.#socket?.close();
    this.#socket = undefined;
    this.#waiting?.reject(new Error('The server cannot be reached.'));
  }
}
