import { once } from 'node:events';
import { existsSync, mkdirSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pathToFileURL } from 'node:url';
import { Fault } from './fault';
import { installed } from './installation';
import { print, type OutputOptions } from './output';

export interface ServeOptions extends OutputOptions {
  port: number;
  host: string;
  data: string;
}

export async function serve(options: ServeOptions): Promise<void> {
  const { port, host, data } = options;
  const app = installed('build/handler.js');
  if (!existsSync(app)) throw new Fault('The app is not built yet. Run "npm run build" first.');

  try {
    mkdirSync(data, { recursive: true });
  } catch (cause) {
    throw new Fault(`Cannot use "${data}" as the data folder: ${(cause as Error).message}`);
  }

  const { handler } = (await import(pathToFileURL(app).href)) as { handler: RequestListener };
  const server = createServer(handler).listen(port, host);
  await once(server, 'listening').catch((cause: NodeJS.ErrnoException) => {
    const why = cause.code === 'EADDRINUSE' ? 'the port is in use' : cause.message;
    throw new Fault(`Cannot listen on ${host} port ${port}: ${why}.`);
  });

  const name = host.includes(':') ? `[${host}]` : host;
  const url = `http://${name}:${(server.address() as AddressInfo).port}`;
  print(options, { url }, [`Stayline is running at ${url}`]);

  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => {
      server.close();
      server.closeAllConnections();
    });
  }
}
