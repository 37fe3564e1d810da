import { defineConfig } from 'vite';

/** Builds the `stayline` command. */
export default defineConfig({
  logLevel: 'warn',
  publicDir: false,
  // These are slow to load from their own packages at each start.
  ssr: {
    noExternal: ['kysely', 'zod', 'yaml', 'hono', 'commander', 'papaparse', 'temporal-polyfill']
  },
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
