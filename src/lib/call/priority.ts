/**
 * The level a call has, which is the level its answers give unless a person has decided otherwise.
 * It rises by itself. Once help is sent, only a recorded decision lowers it.
 */
import { levelOf, own, rankOf } from '../protocol/lookup';
import type { Level, Pack } from '../protocol/pack';
import type { Outcome } from './events';
import { ranked, unsettledMatch, type Match } from './triage';

export interface Decisions {
  /** The most urgent match since help was sent. */
  floor?: Match;
  /** A level set by hand, and the matches that the person saw and overruled. */
  override?: { level: string; reason: string; overruled: Match[] };
}

export interface Priority {
  level: Level;
  code: string;
  response: Pack['responses'][string] | undefined;
  /** Why: the matches at this level. */
  reasons: Match[];
}

/** These outcomes say that there was no patient to triage, or that another call covers them. */
const NO_TRIAGE: Outcome[] = ['false-call', 'inappropriate', 'duplicate'];

export function isCutShort(finished: boolean, outcome: Outcome | undefined): boolean {
  return !finished && outcome !== undefined && !NO_TRIAGE.includes(outcome);
}

export function priorityOf(
  pack: Pack,
  matches: Match[],
  { floor, override }: Decisions,
  cutShort: boolean
): Priority | undefined {
  const isOverruled = (match: Match) =>
    override !== undefined &&
    rankOf(pack, match.level) < rankOf(pack, override.level) &&
    override.overruled.some((seen) => seen.code === match.code && (seen.certain || !match.certain));

  const standing = matches.filter((match) => !isOverruled(match));
  if (override) {
    const label = `Set by the call-taker: ${override.reason}`;
    standing.push({ code: 'MANUAL', level: override.level, label, certain: true, causes: [] });
  }

  const raises = (match: Match) =>
    standing.every(({ level }) => rankOf(pack, match.level) < rankOf(pack, level));
  if (floor && raises(floor)) {
    standing.push({ ...floor, causes: [], label: `Held since help was sent: ${floor.label}` });
  }
  const unfinished = unsettledMatch(pack, 'UNFINISHED', 'The questions were not finished');
  const isDecided = override ?? matches.some(({ standDown }) => standDown);
  if (cutShort && !isDecided && raises(unfinished)) standing.push(unfinished);

  const [first, ...rest] = ranked(pack, standing);
  if (!first) return undefined;
  const level = levelOf(pack, first.level);
  // An arrest needs no further reason, and would otherwise be restated by every card.
  const others = first.code === pack.arrest.code ? [] : rest;
  const alike = others.filter((one) => one.level === first.level && one.certain === first.certain);
  return {
    level,
    code: codeOf(pack, first, rest),
    response: own(pack.responses, first.response ?? level.response),
    reasons: [first, ...alike].filter(
      ({ label }, at, all) => all.findIndex((other) => other.label === label) === at
    )
  };
}

/** A rule that only raises the level leaves the card's own code in place. So can an arrest. */
function codeOf({ arrest }: Pack, first: Match, rest: Match[]): string {
  const others = rest.filter(({ lifts }) => !lifts);
  if (first.lifts) return others[0]?.code ?? first.code;
  if (first.code !== arrest.code || !arrest.yieldsCode) return first.code;
  return others.find(({ level, certain }) => certain && level === first.level)?.code ?? first.code;
}
