import workerUrl from './background-worker?worker&url';

interface WithSync extends ServiceWorkerRegistration {
  sync?: { register(tag: string): Promise<void> };
}

/**
 * Asks the browser to send the outbox once the network is back, even if the app is closed by then.
 * It has a worker of its own, so the one that starts the app stays small.
 */
export async function askForBackgroundSync(): Promise<void> {
  if (!('SyncManager' in globalThis)) return;
  const registration: WithSync | undefined =
    await navigator.serviceWorker.getRegistration(workerUrl);
  await registration?.sync?.register('outbox');
}

/** Needs the network, so it is done after a sync has worked. */
export async function installBackgroundSync(): Promise<void> {
  if ('SyncManager' in globalThis) await navigator.serviceWorker.register(workerUrl);
}
