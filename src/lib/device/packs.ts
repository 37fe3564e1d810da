import bundled from 'virtual:packs';
import type { Pack } from '../protocol/pack';
import { centre } from './centre.svelte';
import { database } from './database';
import { preferences } from './preferences.svelte';

/** The pack that a new call is taken on. It comes with the app, so it needs no database. */
export async function currentPack(): Promise<Pack> {
  const wanted = [centre.standing?.info?.pack, preferences.pack];
  const [entry = bundled[0]] = wanted.flatMap((id) => bundled.filter((pack) => pack.id === id));
  if (!entry) throw new Error('This build of Stayline has no protocol pack.');
  return (await entry.load()).default;
}

export async function bundledPack(id: string): Promise<Pack | undefined> {
  return (await bundled.find((pack) => pack.id === id)?.load())?.default;
}

/** The exact version that a call was taken on, even if the app has moved on. */
export async function pinnedPack(hash: string): Promise<Pack> {
  const entry = bundled.find((one) => one.hash === hash);
  const pack = entry ? (await entry.load()).default : await database.packs.get(hash);
  if (!pack) throw new Error('The protocol version that this call used is not on this device.');
  return pack;
}
