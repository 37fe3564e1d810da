/**
 * The sync exchange over a WebSocket, for devices that are online. It saves the headers on each tap,
 * and lets the server say "pull now". That is only a hint: a device that misses it loses nothing.
 */
import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer, type WebSocket } from 'ws';
import { API, LIMITS, NUDGE } from '../../sync/names';
import { syncRequest } from '../../sync/wire';
import type { Database } from '../database/tables';
import { checked, parseJson } from '../input';
import { exchange } from '../log/exchange';
import { headOf, markOf } from '../log/head';
import { admit, explain } from './guard';

/** How soon a commit by another process, or a restore, is noticed. */
const WATCH_MS = 200;
const PING_MS = 25_000;

interface Listener {
  /** The state of the server that this device last heard of. */
  heard?: string;
  isBusy: boolean;
  isAlive: boolean;
}

export class LiveLink {
  readonly #sockets = new WebSocketServer({
    noServer: true,
    maxPayload: LIMITS.syncBytes,
    perMessageDeflate: {
      threshold: 0,
      serverMaxWindowBits: 12,
      zlibDeflateOptions: { memLevel: 5 }
    },
    handleProtocols: () => 'stayline'
  });
  readonly #listeners = new Map<WebSocket, Listener>();
  readonly #timers = [
    setInterval(() => this.nudge(), WATCH_MS),
    setInterval(() => this.#ping(), PING_MS)
  ];
  #isLooking = false;

  constructor(private readonly database: Database) {}

  /** A browser cannot set headers on a WebSocket, so the token comes as its second protocol. */
  async upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    socket.on('error', () => socket.destroy());
    const token = request.headers['sec-websocket-protocol']?.split(',')[1]?.trim();
    try {
      if (request.url !== `${API}/live`) return void socket.end('HTTP/1.1 404 Not Found\r\n\r\n');
      await admit(this.database, 'device', token);
      this.#sockets.handleUpgrade(request, socket, head, (opened) => this.#listen(opened, token));
    } catch (cause) {
      socket.end(`HTTP/1.1 ${explain('A live connection', cause).status} Refused\r\n\r\n`);
    }
  }

  #listen(socket: WebSocket, token: string | undefined): void {
    const listener: Listener = { isBusy: false, isAlive: true };
    this.#listeners.set(socket, listener);
    socket.on('close', () => this.#listeners.delete(socket));
    socket.on('error', () => socket.terminate());
    socket.on('pong', () => (listener.isAlive = true));

    socket.on('message', async (message: Buffer) => {
      if (listener.isBusy) return socket.close(1008, 'One exchange at a time.');
      listener.isBusy = true;
      try {
        const device = await admit(this.database, 'device', token);
        const request = checked(syncRequest, parseJson(message));
        const reply = await exchange(this.database, device, request);
        listener.heard = `${reply.mark} ${reply.centre?.version ?? request.centre}`;
        socket.send(JSON.stringify(reply));
        if (reply.stored.length > 0) this.nudge();
      } catch (cause) {
        socket.send(JSON.stringify({ problem: explain('A live exchange', cause) }));
      } finally {
        listener.isBusy = false;
      }
    });
  }

  nudge(): void {
    if (this.#isLooking || this.#listeners.size === 0) return;
    this.#isLooking = true;
    // If the database is away, the devices' own exchanges report it.
    void this.#tellIdleListeners()
      .catch(() => undefined)
      .finally(() => (this.#isLooking = false));
  }

  async #tellIdleListeners(): Promise<void> {
    const asked = [...this.#listeners].map(([socket, listener]) => ({
      socket,
      listener,
      heard: listener.heard
    }));
    const centre = await this.database.selectFrom('centre').select('version').executeTakeFirst();
    const state = `${markOf(await headOf(this.database))} ${centre?.version}`;

    for (const { socket, listener, heard } of asked) {
      // A device that synced while this was read may know more than `state` does.
      if (listener.isBusy || listener.heard !== heard || heard === state) continue;
      listener.heard = state;
      socket.send(NUDGE);
    }
  }

  #ping(): void {
    for (const [socket, listener] of this.#listeners) {
      if (listener.isAlive) socket.ping();
      else socket.terminate();
      listener.isAlive = false;
    }
  }

  close(): void {
    this.#timers.forEach(clearInterval);
    for (const socket of this.#listeners.keys()) socket.terminate();
  }
}
