import { sveltekit } from '@sveltejs/kit/vite';
import { SvelteKitPWA } from '@vite-pwa/sveltekit';
import { defineConfig } from 'vitest/config';
import manifest from './package.json' with { type: 'json' };
import { cases } from './tools/cases-plugin.ts';
import { chunks } from './tools/chunks.ts';
import { icons } from './tools/icons.ts';
import { packs } from './tools/packs-plugin.ts';

export default defineConfig({
  // The largest chunks are the packs, which are data. `npm run bench` holds the code to its size.
  build: { chunkSizeWarningLimit: 1000, rolldownOptions: { checks: { pluginTimings: false } } },
  plugins: [
    packs('protocols', 'dist/packs.json'),
    cases('protocols'),
    icons(),
    sveltekit(),
    chunks(),
    SvelteKitPWA({
      strategies: 'injectManifest',
      srcDir: 'src',
      filename: 'service-worker.ts',
      injectRegister: false,
      injectManifest: {
        globPatterns: ['client/**/*.{js,css,svg,png,webmanifest}', 'prerendered/**/*.html'],
        globIgnores: ['**/immutable/nodes/*']
      },
      manifest: {
        id: '/',
        name: 'Stayline',
        short_name: 'Stayline',
        description: manifest.description,
        start_url: '/',
        scope: '/',
        display: 'standalone',
        background_color: '#f3f5f7',
        theme_color: '#12202b',
        icons: [
          { src: '/icon-192.png', sizes: '192x192', type: 'image/png' },
          { src: '/icon-512.png', sizes: '512x512', type: 'image/png' },
          { src: '/icon-512.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' }
        ]
      }
    })
  ],
  // In development the API comes from a `stayline serve` that runs beside Vite.
  server: { proxy: { '/api': { target: 'http://127.0.0.1:3000', ws: true } } },
  test: {
    include: ['src/**/*.test.ts', 'tests/node/**/*.test.ts'],
    testTimeout: 60_000,
    // Files share their modules, so each pack is compiled once for each worker.
    isolate: false,
    maxWorkers: 2,
    // The proofs make short-lived objects by the million. More room for them saves a quarter of the time.
    execArgv: ['--max-semi-space-size=64', '--import=./tests/support/light-scrypt.js']
  }
});
