import type { Handle } from '@sveltejs/kit';

/** The app never loads the files under `nodes/`, and the offline copy lacks them: see `tools/chunks.ts`. */
export const handle: Handle = ({ event, resolve }) =>
  resolve(event, {
    preload: ({ type, path }) => type === 'css' || (type === 'js' && !path.includes('/nodes/'))
  });
