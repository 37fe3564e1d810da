import { fileURLToPath } from 'node:url';

/** A path inside the installed package. The command is built into `dist/`, one level down. */
export function installed(path: string): string {
  const root = new URL('..', import.meta.url);
  return fileURLToPath(new URL(path, root));
}
