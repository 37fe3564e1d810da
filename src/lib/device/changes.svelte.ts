import { Dexie } from 'dexie';

/** Long enough that a backlog does not redraw a list for every call. */
const SETTLE_MS = 100;

let count = $state(0);
let timer: ReturnType<typeof setTimeout> | undefined;

Dexie.on('storagemutated', () => {
  timer ??= setTimeout(() => {
    timer = undefined;
    count += 1;
  }, SETTLE_MS);
});

/** Makes an effect run again whenever any tab or worker writes to the database. */
export function trackChanges(): number {
  return count;
}
