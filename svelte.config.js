import adapter from '@sveltejs/adapter-node';

/** @type {import('@sveltejs/kit').Config} */
export default {
  compilerOptions: { runes: true },
  kit: {
    adapter: adapter(),
    // One cached page stands in for every route offline, so its links must not be relative.
    paths: { relative: false },
    // Offline, each file is a trip through the service worker.
    inlineStyleThreshold: 12_000,
    csp: {
      mode: 'hash',
      directives: {
        'default-src': ['self'],
        'script-src': ['self'],
        // The hash is that of the one inline style in SvelteKit's route announcer.
        'style-src': [
          'self',
          'unsafe-hashes',
          'sha256-S8qMpvofolR8Mpjy4kQvEm7m1q8clzU4dfDH0AmvZjo='
        ],
        // A centre names its own source of map tiles. Leaflet cancels a tile with a data: image.
        'img-src': ['self', 'https:', 'data:'],
        'object-src': ['none'],
        'base-uri': ['none'],
        'form-action': ['self'],
        'frame-ancestors': ['none']
      }
    },
    serviceWorker: { register: false },
    typescript: {
      config(config) {
        config.include.push('../tools/**/*');
        config.exclude = ['../node_modules/**', '../tests/**', '../src/**/*.test.ts'];
      }
    }
  }
};
