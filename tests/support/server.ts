import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export function scratchFolder() {
  return mkdtempSync(join(tmpdir(), 'stayline-'));
}

/** Runs the built `stayline serve`, as `npm start` does. */
export async function startServer({ port = 0, data = scratchFolder(), root = '.' } = {}) {
  const command = [join(root, 'dist/stayline.js'), 'serve', '--json'];
  const options = ['--host', '127.0.0.1', '--port', String(port), '--data', data];
  const child = spawn(process.execPath, [...command, ...options], {
    stdio: ['ignore', 'pipe', 'inherit']
  });
  const exited = once(child, 'exit');
  const [output] = await Promise.race([
    once(child.stdout, 'data'),
    exited.then(() => Promise.reject(new Error('The server did not start.')))
  ]);
  const { url } = JSON.parse(String(output));

  return {
    url,
    port: Number(new URL(url).port),
    data,
    async stop() {
      child.kill('SIGKILL');
      await exited;
    }
  };
}
