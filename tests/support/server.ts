import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const scratch = [];
process.once('exit', () =>
  scratch.forEach((folder) => rmSync(folder, { recursive: true, force: true }))
);

export function scratchFolder() {
  scratch.push(mkdtempSync(join(tmpdir(), 'stayline-')));
  return scratch.at(-1);
}

/** Whatever DATABASE_URL the developer has set, a test reaches only its own database. */
const environment = (url = '') => ({ ...process.env, DATABASE_URL: url });
const NODE = [`--import=${new URL('light-scrypt.js', import.meta.url)}`];

/** Runs the built command. With a `place`, on that database. */
export function runCommand(words, place = undefined) {
  const all = [...NODE, 'dist/stayline.js', ...words, ...(place ? ['--data', place.data] : [])];
  const options = { env: environment(place?.url), maxBuffer: 2 ** 26 };
  return new Promise((resolve) => {
    execFile(process.execPath, all, options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr })
    );
  });
}

/** Runs the built `stayline serve`, as `npm start` does. */
export async function startServer({
  port = 0,
  place = { data: scratchFolder() },
  root = '.',
  flags = []
} = {}) {
  const command = [...NODE, join(root, 'dist/stayline.js'), 'serve', '--json', ...flags];
  const options = ['--host', '127.0.0.1', '--port', String(port), '--data', place.data];
  const child = spawn(process.execPath, [...command, ...options], { env: environment(place.url) });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (log += chunk));

  const exited = once(child, 'exit');
  const [output] = await Promise.race([
    once(child.stdout, 'data'),
    exited.then(() => Promise.reject(new Error(`The server did not start. ${log}`)))
  ]);
  const announced = JSON.parse(String(output));

  return {
    ...announced,
    port: Number(new URL(announced.url).port),
    place,
    pid: child.pid,
    log: () => log,
    async stop() {
      child.kill('SIGKILL');
      await exited;
    }
  };
}
