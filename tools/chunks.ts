/**
 * Groups the app's code into few files. Offline, each file is a trip through the service worker, and
 * small files compress badly.
 */
import type { Plugin, Rolldown } from 'vite';

type Graph = Pick<Rolldown.PluginContext, 'getModuleInfo' | 'getModuleIds'>;

const ROUTE = /\/src\/routes\/((?:centre\/protocols|[\w-]+)\/)?(?:.*\/)?\+\w+\.(?:svelte|ts)$/;
const KIT_START = /\/kit\/src\/runtime\/client\/entry\.js$/;
const FURTHER_LIBRARY = /\/node_modules\/(?!@lucide\/|svelte\/)/;
/** Entries keep their own files, which SvelteKit looks for by name. */
const GENERATED = /\/\.svelte-kit\/generated\//;

const KIT_ROUTER = /\/\.svelte-kit\/generated\/client-optimized\/app\.js$/;
const GROUPED = '?grouped';
const CALL_TOOL = /\/src\/routes\/call\/\[id\]\/tools\//;

export function chunks(): Plugin {
  let names = new Map<string, string>();
  return {
    name: 'stayline-chunks',
    apply: 'build',
    applyToEnvironment: ({ config }) => config.consumer === 'client',
    options: (options) => ({ ...options, preserveEntrySignatures: 'allow-extension' }),
    // SvelteKit gives each route a one-line file under `nodes/`. Its router is pointed at a copy in
    // the section's own file, so that no device needs those.
    transform: {
      filter: { id: KIT_ROUTER },
      handler: (code) => code.replace(/(?<=import\('\.\/nodes\/\d+)(?='\))/g, `.js${GROUPED}`)
    },
    buildEnd(error) {
      // The service worker's plug-in fails next, and its message takes the place of this one.
      if (error) console.error(error.message);
      names = chunksOf(this);
    },
    outputOptions(options) {
      const groups = [{ name: (id: string) => names.get(id) }];
      return { ...options, codeSplitting: { groups, includeDependenciesRecursively: false } };
    }
  };
}

/**
 * Home's code is `start`, and the call's is `call`. What only one other section uses is its own,
 * and what several use is `shared`, unless it needs a further library. The call's tools, which
 * load on demand, share one file.
 */
function chunksOf(graph: Graph): Map<string, string> {
  const ids = [...graph.getModuleIds()];
  const sections = new Map<string, string[]>([['start', ids.filter((id) => KIT_START.test(id))]]);
  for (const id of ids) {
    const [isRoute, folder = 'start/'] = ROUTE.exec(id) ?? [];
    const section = folder.slice(0, -1).replace('/', '-');
    if (isRoute) sections.set(section, [...(sections.get(section) ?? []), id]);
  }

  function reach(roots: string[] = [], withLazy = false): Set<string> {
    const found = new Set(roots);
    for (const id of found) {
      const { importedIds = [], dynamicallyImportedIds = [] } = graph.getModuleInfo(id) ?? {};
      for (const next of [...importedIds, ...(withLazy ? dynamicallyImportedIds : [])])
        if (!GENERATED.test(next)) found.add(next);
    }
    return found;
  }

  const users = new Map<string, number>();
  for (const roots of sections.values()) {
    for (const id of reach(roots, true)) users.set(id, (users.get(id) ?? 0) + 1);
  }

  const chunks = new Map<string, string>();
  for (const section of new Set(['start', 'call', ...sections.keys()])) {
    const isShared = section === 'start' || section === 'call';
    for (const id of reach(sections.get(section))) {
      const isEntry = graph.getModuleInfo(id)?.isEntry;
      if (!chunks.has(id) && !isEntry && (isShared || users.get(id) === 1))
        chunks.set(id, (section === 'start' && libraryOf(id)) || section);
    }
  }

  const isLight = (id: string) =>
    [...reach([id])].every((part) => chunks.has(part) || !FURTHER_LIBRARY.test(part));
  for (const id of reach([...sections.values()].flat())) {
    if (!chunks.has(id) && !graph.getModuleInfo(id)?.isEntry && isLight(id))
      chunks.set(id, 'shared');
  }

  for (const id of ids) {
    if (CALL_TOOL.test(id) && !chunks.has(id)) chunks.set(id, 'call-tools');
    if (!id.endsWith(GROUPED)) continue;
    const section = graph
      .getModuleInfo(id)
      ?.importedIds.map((part) => chunks.get(part))
      .find(Boolean);
    if (section) chunks.set(id, section);
  }
  return chunks;
}

/** The two large libraries have files of their own, which are parsed side by side. */
function libraryOf(id: string): string | undefined {
  if (id.includes('/node_modules/dexie/')) return 'dexie';
  return /\/node_modules\/(svelte|esm-env|clsx)\//.test(id) ? 'svelte' : undefined;
}
