export type Release = () => void;

/** Long enough for a page that is reloading to let go. */
const PATIENCE_MS = 400;

/**
 * Takes a lock across this browser's tabs, or resolves to nothing if another tab has it.
 * Plain HTTP has no Web Locks. There every tab may write, and the events of each are kept.
 */
export function lock(
  name: string,
  steal: boolean,
  onLost: () => void
): Promise<Release | undefined> {
  const noLock: Release = () => undefined;
  if (!('locks' in navigator)) return Promise.resolve(noLock);

  return new Promise((resolve) => {
    let isHeld = false;
    const options = steal ? { steal } : { signal: AbortSignal.timeout(PATIENCE_MS) };
    navigator.locks
      .request(name, options, () => {
        isHeld = true;
        return new Promise<void>((release) => resolve(release));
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
