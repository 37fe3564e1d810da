/** Compiles and checks every bundled pack at build time, and serves them as `virtual:packs`. */
import { resolve } from 'node:path';
import { runnerImport, type Plugin } from 'vite';
import type { Pack } from '../src/lib/protocol/pack.ts';
import type * as Compiler from '../src/lib/server/bundled-packs.ts';

const COMPILER = resolve('src/lib/server/bundled-packs.ts');
const INDEX = 'virtual:packs';
const ONE = 'virtual:pack/';

export function packs(directory: string): Plugin {
  const protocols = resolve(directory);
  let compiling: Promise<Pack[]> | undefined;

  async function compileAll(): Promise<Pack[]> {
    const { module } = await runnerImport<typeof Compiler>(COMPILER);
    return module.compileBundledPacks(protocols);
  }

  return {
    name: 'stayline-packs',
    // Before the build begins: an error during it is hidden by the service worker's own failure.
    async configResolved({ command }) {
      if (command === 'build') await (compiling ??= compileAll());
    },

    resolveId: (id) => (id === INDEX || id.startsWith(ONE) ? `\0${id}` : undefined),

    async load(id) {
      if (!id.startsWith(`\0${INDEX}`) && !id.startsWith(`\0${ONE}`)) return undefined;
      const compiled = await (compiling ??= compileAll());

      // Browsers parse JSON faster than the same object written as code.
      const pack = compiled.find((one) => id === `\0${ONE}${one.id}`);
      if (pack) return `export default JSON.parse(${JSON.stringify(JSON.stringify(pack))});`;

      const rows = compiled.map(
        ({ id, name, version, hash }) =>
          `{ ...${JSON.stringify({ id, name, version, hash })}, load: () => import('${ONE}${id}') }`
      );
      return `export default [${rows.join(', ')}];`;
    },

    configureServer({ watcher, moduleGraph, ws }) {
      watcher.add(protocols).on('all', (_, path) => {
        if (!path.startsWith(protocols)) return;
        compiling = undefined;
        moduleGraph.invalidateAll();
        ws.send({ type: 'full-reload' });
      });
    }
  };
}
