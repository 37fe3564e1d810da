/** Checks the practice cases at build time, and serves them as `virtual:cases`. */
import { resolve } from 'node:path';
import { runnerImport, type Plugin } from 'vite';
import type * as Reader from '../src/lib/server/practice-cases.ts';

const READER = resolve('src/lib/server/practice-cases.ts');
const CASES = 'virtual:cases';

export function cases(directory: string): Plugin {
  async function read() {
    const { module } = await runnerImport<typeof Reader>(READER);
    return module.readCases(resolve(directory));
  }

  return {
    name: 'stayline-cases',
    // Before the build begins: an error during it is hidden by the service worker's own failure.
    buildApp: { order: 'pre', handler: async () => void (await read()) },
    resolveId: (id) => (id === CASES ? `\0${id}` : undefined),
    async load(id) {
      if (id !== `\0${CASES}`) return undefined;
      return `export default JSON.parse(${JSON.stringify(JSON.stringify(await read()))});`;
    }
  };
}
