import adapter from '@sveltejs/adapter-node';

/** @type {import('@sveltejs/kit').Config} */
export default {
  compilerOptions: { runes: true },
  kit: {
    adapter: adapter(),
    // One cached page stands in for every route offline, so its links must not be relative.
    paths: { relative: false },
    serviceWorker: { register: false },
    typescript: {
      config(config) {
        config.include.push('../tools/**/*');
        config.exclude = ['../node_modules/**', '../tests/**', '../src/**/*.test.ts'];
      }
    }
  }
};
