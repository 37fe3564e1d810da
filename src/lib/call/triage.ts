/** The one place where answers become a level. */
import { causesOf, evaluate } from '../protocol/condition';
import { rankOf, topLevel } from '../protocol/lookup';
import type { Determinant, Pack } from '../protocol/pack';
import type { Course } from './course';
import type { Walk } from './walk';

export interface Match {
  code: string;
  level: string;
  label: string;
  response?: string;
  /** False when an answer that is not known leaves the determinant merely possible. */
  certain: boolean;
  /** The facts whose answers caused it. */
  causes: string[];
  standDown?: boolean;
  lifts?: boolean;
}

/** Every determinant that the answers meet: most urgent first, then certain before doubtful. */
export function matchesOf(pack: Pack, walk: Walk, course: Course): Match[] {
  const { known, primary } = course;

  function match(determinants: Determinant[], isComplete: boolean): Match[] {
    return determinants.flatMap((rule) => {
      const truth = rule.otherwise && !isComplete ? 'no' : evaluate(rule.when, known);
      if (truth === 'no' || (truth === 'doubt' && rule.inDoubt === 'skip')) return [];
      const { code, level, label, response, standDown, lifts } = rule;
      const causes = [...new Set(causesOf(rule.when, known))];
      return [{ code, level, label, response, standDown, lifts, causes, certain: truth === 'yes' }];
    });
  }

  const cards = [...new Set([...course.active, ...course.cards.toReversed()])];
  const byCard = cards.map((card) => match(card.determinants, course.complete.includes(card)));
  const standDowns = byCard
    .slice(0, course.active.length)
    .flatMap((matches) => matches.filter(({ standDown }) => standDown));
  if (standDowns.length > 0) return standDowns;

  const matches = [
    ...(walk.arrest ? [arrestMatch(pack, walk)] : []),
    ...byCard.flat().filter(({ standDown }) => !standDown),
    ...match(pack.entry.determinants, course.finished),
    ...walk.kept
  ];

  // No determinant of the card fits for certain, so the answers have not earned a low level.
  const ownMatches = primary?.guide ? matches : byCard.slice(0, course.active.length).flat();
  const isCovered =
    ownMatches.some(({ certain }) => certain) ||
    matches.some(
      ({ level, lifts }) => !lifts && rankOf(pack, level) <= rankOf(pack, pack.unsettled)
    );
  if (course.finished && !isCovered) {
    matches.push(unsettledMatch(pack, 'UNCOVERED', 'No criterion on the card fits'));
  }
  return ranked(pack, matches);
}

export function ranked(pack: Pack, matches: Match[]): Match[] {
  const order = ({ level, certain, lifts }: Match) =>
    rankOf(pack, level) * 3 + (lifts ? 2 : certain ? 0 : 1);
  return matches
    .toSorted((one, other) => order(one) - order(other))
    .filter(({ code }, at, all) => all.findIndex((other) => other.code === code) === at);
}

function arrestMatch(pack: Pack, walk: Walk): Match {
  const { code, label, secondPatient } = pack.arrest;
  const isSecond = walk.arrest?.patient === 'second';
  return {
    code,
    level: topLevel(pack).name,
    label: isSecond ? `${secondPatient?.second}: ${label.toLowerCase()}` : label,
    certain: true,
    causes: []
  };
}

export function unsettledMatch(pack: Pack, code: string, label: string): Match {
  return { code, label, level: pack.unsettled, certain: true, causes: [] };
}
