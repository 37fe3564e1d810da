import { defineConfig } from 'vite';

/** Builds the `stayline` command. */
export default defineConfig({
  logLevel: 'warn',
  publicDir: false,
  // These are hundreds of small files, which are slow to load one by one at each start.
  ssr: { noExternal: ['kysely', 'zod', 'yaml', 'hono'] },
  build: {
    ssr: true,
    license: { fileName: 'licences.md' },
    outDir: 'dist',
    emptyOutDir: false,
    target: 'node20',
    // Flat and unhashed: each chunk finds the package one level up, and none goes stale.
    rolldownOptions: {
      input: ['src/cli/stayline.ts', 'src/cli/checker.ts'],
      output: { chunkFileNames: '[name].js' }
    }
  }
});
