import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';

let isBuilt = false;

/** Builds and serves the empty SvelteKit and Dexie page that the app is measured against. */
export async function startBaseline() {
  if (!isBuilt)
    execSync('npx vite build --logLevel error', {
      cwd: `${import.meta.dirname}/baseline`,
      stdio: 'pipe'
    });
  isBuilt = true;
  const { handler } = await import('./baseline/build/handler.js');
  const server = createServer((request, response) => {
    // The app sends this too. It gives a page a process of its own, as a start from the icon does.
    response.setHeader('cross-origin-opener-policy', 'same-origin');
    handler(request, response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    stop() {
      server.close();
      server.closeAllConnections();
    }
  };
}
