import type { Card, Fact, Level, Pack, Script } from './pack';

/** The compiler has checked every reference, so this means a call and a pack that do not belong together. */
export class NotInPack extends Error {
  constructor(pack: Pack, kind: string, id: string) {
    super(`The ${pack.name} pack has no ${kind} "${id}".`);
  }
}

function found<Thing>(thing: Thing | undefined, pack: Pack, kind: string, id: string): Thing {
  if (thing === undefined) throw new NotInPack(pack, kind, id);
  return thing;
}

export function own<Thing>(map: Record<string, Thing>, id: string): Thing | undefined {
  return Object.hasOwn(map, id) ? map[id] : undefined;
}

export function factOf(pack: Pack, id: string): Fact {
  return found(own(pack.facts, id), pack, 'fact', id);
}

export function scriptOf(pack: Pack, id: string): Script {
  return found(own(pack.scripts, id), pack, 'script', id);
}

export function cardOf(pack: Pack, id: string): Card {
  const card = pack.cards.find((one) => one.id === id);
  return found(card, pack, 'card', id);
}

export function levelOf(pack: Pack, name: string): Level {
  const level = pack.levels.find((one) => one.name === name);
  return found(level, pack, 'level', name);
}

export function topLevel(pack: Pack): Level {
  return found(pack.levels[0], pack, 'level', 'at the top');
}

/** 0 is the most urgent. */
export function rankOf(pack: Pack, name: string): number {
  return pack.levels.indexOf(levelOf(pack, name));
}
