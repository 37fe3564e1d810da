/// <reference lib="webworker" />
/** Serves the whole app from the device. A new version waits until a page says no call is open. */
import { cacheNames } from 'workbox-core';
import {
  cleanupOutdatedCaches,
  createHandlerBoundToURL,
  getCacheKeyForURL,
  matchPrecache,
  precacheAndRoute
} from 'workbox-precaching';
import { NavigationRoute, registerRoute } from 'workbox-routing';

declare const self: ServiceWorkerGlobalScope;

const files = self.__WB_MANIFEST;
precacheAndRoute(files);
cleanupOutdatedCaches();
registerRoute(new NavigationRoute(createHandlerBoundToURL('/'), { denylist: [/^\/api\//] }));

self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('message', (event) => {
  const { type } = event.data as { type?: string };
  if (type === 'SKIP_WAITING') void self.skipWaiting();
  if (type === 'CHECK_COPY') {
    event.waitUntil(isCopyWhole().then((whole) => event.ports[0]?.postMessage(whole)));
  }
});

/** A browser can clear the cache and leave the worker, so being installed proves nothing. */
async function isCopyWhole(): Promise<boolean> {
  const urls = files.map((file) => (typeof file === 'string' ? file : file.url));
  const copies = await Promise.all(urls.map((url) => matchPrecache(url)));
  const missing = urls.filter((_, at) => !copies[at]);
  return missing.length === 0 || fetchAgain(missing).catch(() => false);
}

async function fetchAgain(urls: string[]): Promise<boolean> {
  // If the server has moved on, its files belong to the next worker, not to this one.
  await self.registration.update();
  if (self.registration.installing ?? self.registration.waiting) return false;

  const cache = await caches.open(cacheNames.precache);
  for (const url of urls) {
    const response = await fetch(url, { cache: 'reload' });
    if (!response.ok) return false;
    await cache.put(getCacheKeyForURL(url) ?? url, response);
  }
  return true;
}
