import { goto } from '$app/navigation';
import { metronome } from '$lib/device/beat/metronome.svelte';
import { desk } from '$lib/device/desk.svelte';
import type { Pack } from '$lib/protocol/pack';
import { tapGuard } from './tap-guard.svelte';

let isStarting = false;

/**
 * A tap that comes before the pack has loaded is kept, and any more are ignored. When the call ends,
 * the call-taker is back where they began it.
 */
export async function newCall(loading: Promise<Pack>, from: '/' | '/board' = '/'): Promise<void> {
  if (tapGuard.isUp || isStarting) return;
  tapGuard.raise();
  isStarting = true;
  const pack = await loading.finally(() => (isStarting = false));
  metronome.stop();
  await goto(`/call/${desk.start(pack).id}${from === '/board' ? '?board' : ''}`);
}
