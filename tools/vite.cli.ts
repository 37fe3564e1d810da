import { defineConfig } from 'vite';

/** Builds the `stayline` command. Its dependencies stay in node_modules. */
export default defineConfig({
  logLevel: 'warn',
  publicDir: false,
  build: { ssr: 'src/cli/stayline.ts', outDir: 'dist', target: 'node20' }
});
