/// <reference lib="webworker" />
import { FIRST_PACE } from '../../sync/pace';
import { database } from '../database';
import { syncRound } from './round';
import { overHttp } from './transport';

declare const self: ServiceWorkerGlobalScope;

self.addEventListener('install', () => void self.skipWaiting());

/** If this fails, the browser tries again later. */
self.addEventListener('sync', (event) => (event as ExtendableEvent).waitUntil(drain()));

async function drain(): Promise<void> {
  while ((await syncRound(database, overHttp, FIRST_PACE.batch)).more);
}
