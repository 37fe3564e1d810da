import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pathToFileURL } from 'node:url';
import { HOUR_MS } from '../lib/basics/time';
import type { Pack } from '../lib/protocol/pack';
import { offerSetUp } from '../lib/server/access/centre';
import { startChores } from '../lib/server/chores';
import { logFailure } from '../lib/server/failure-log';
import { createListener } from '../lib/server/listener';
import { storePack } from '../lib/server/log/packs';
import { checkerThread } from '../lib/server/versions/checker-thread';
import { connect, type DataOptions } from './database';
import { Fault } from './fault';
import { installed } from './installation';
import { print } from './output';
import { sourceOf } from './packs';
import type { TlsOptions } from './tls';

export interface ServeOptions extends DataOptions, TlsOptions {
  port: number;
  host?: string;
  behindProxy?: boolean;
}

/** Picks up a renewed certificate, or a new address of this machine. */
const RENEW_MS = HOUR_MS;

export async function serve(options: ServeOptions): Promise<void> {
  const { handler, packs } = await loadBuild();
  const isSecure = options.localCa ?? options.cert ?? options.key;
  const tls = isSecure ? await (await import('./tls')).prepareTls(options) : undefined;
  const certificate = await tls?.current();
  // Plain HTTP stays on this machine unless asked otherwise.
  const { port, host = tls ? '0.0.0.0' : '127.0.0.1' } = options;

  const database = await connect(options);
  for (const pack of packs) await storePack(database, pack);
  const token = await offerSetUp(database);

  const listener = createListener({
    database,
    protocols: {
      bundled: packs.map(({ id, name, version, hash }) => ({ id, name, version, hash })),
      sourceOf,
      check: checkerThread(installed('dist/checker.js'))
    },
    app: handler,
    behindProxy: options.behindProxy,
    tls: tls && certificate && { certificate, plain: tls.plain }
  });
  const stopChores = startChores(database);
  const stop = () => (stopChores(), listener.close(), database.destroy());
  await once(listener.server.listen(port, host), 'listening').catch(
    async (cause: NodeJS.ErrnoException) => {
      await stop();
      const why = cause.code === 'EADDRINUSE' ? 'the port is in use' : cause.message;
      throw new Fault(`Cannot listen on ${host} port ${port}: ${why}.`);
    }
  );
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void stop());

  const renew = () =>
    tls?.current().then(listener.renew, (cause) => logFailure('Renewing the certificate', cause));
  setInterval(renew, RENEW_MS).unref();

  const isGeneral = !options.host || ['0.0.0.0', '::'].includes(host);
  const name = isGeneral ? (tls?.name ?? 'localhost') : host;
  const address = `${name.includes(':') ? `[${name}]` : name}:${(listener.server.address() as AddressInfo).port}`;
  announce(options, `${tls ? 'https' : 'http'}://${address}`, token, tls?.fingerprint);
}

async function loadBuild() {
  const [app, packs] = [installed('build/handler.js'), installed('dist/packs.json')];
  if (!existsSync(app) || !existsSync(packs))
    throw new Fault('The app is not built yet. Run "npm run build" first.');
  const { handler } = (await import(pathToFileURL(app).href)) as { handler: RequestListener };
  return { handler, packs: JSON.parse(readFileSync(packs, 'utf8')) as Pack[] };
}

function announce(options: ServeOptions, url: string, token?: string, fingerprint?: string): void {
  // After the `#`, the token reaches no proxy's log.
  const setUp = token && `${url}/setup#${token}`;
  const trust = fingerprint && url.replace('https', 'http');
  print(options, { url, setUp, trust, fingerprint }, [
    `Stayline is running at ${url}`,
    ...(trust
      ? [`On each new device, first open ${trust}`, `The authority's fingerprint is ${fingerprint}`]
      : []),
    ...(setUp
      ? [`To sync calls between devices, set up the centre with this one-time link: ${setUp}`]
      : [])
  ]);
}
