export type Release = () => void;

/** Long enough for a page that is reloading to let go. */
const PATIENCE_MS = 400;
const noLock: Release = () => undefined;

/**
 * Takes a lock across this browser's tabs, or resolves to nothing if another tab has it.
 * Plain HTTP has no Web Locks. There every tab may write, and the events of each are kept.
 */
export async function lock(
  name: string,
  steal: boolean,
  onLost: () => void
): Promise<Release | undefined> {
  if (!('locks' in navigator)) return noLock;
  if (steal) return request(name, { steal }, onLost);
  // The first ask has no time limit, because a busy device can be slow to grant even a free lock.
  return (
    (await request(name, { ifAvailable: true }, onLost)) ??
    request(name, { signal: AbortSignal.timeout(PATIENCE_MS) }, onLost)
  );
}

function request(name: string, options: LockOptions, onLost: () => void) {
  return new Promise<Release | undefined>((resolve) => {
    let isHeld = false;
    navigator.locks
      .request(name, options, (granted) => {
        isHeld = granted !== null;
        return isHeld ? new Promise<void>((release) => resolve(release)) : resolve(undefined);
      })
      .catch((cause: DOMException) => {
        if (isHeld) onLost();
        else resolve(cause.name === 'SecurityError' ? noLock : undefined);
      });
  });
}

export async function isLocked(name: string): Promise<boolean> {
  const locks =
    'locks' in navigator ? await navigator.locks.query().catch(() => undefined) : undefined;
  return locks?.held?.some((held) => held.name === name) ?? false;
}
