/**
 * The rule of nines. An adult's head and each arm are 9% of the skin; each leg and each side of
 * the trunk, 18%; the groin, 1%. Under one year the head is 18%, and each leg 13.5%.
 */
import type { Value } from '../../protocol/pack';
import type { Measurement } from './host';

export type Build = 'adult' | 'infant';
export type Side = 'front' | 'back';
export type Part = 'head' | 'upper' | 'lower' | `${'right' | 'left'}-${'arm' | 'leg'}` | 'groin';

export interface Area extends Record<Build, number> {
  id: string;
  side: Side;
  part: Part;
  label: string;
}

function area(side: Side, part: Part, label: string, adult: number, infant = adult): Area {
  return { id: `${side}-${part}`, side, part, label, adult, infant };
}

function halfOfBody(side: Side, upper: string, lower: string): Area[] {
  return [
    area(side, 'head', `${side} of head and neck`, 4.5, 9),
    area(side, 'upper', upper, 9),
    area(side, 'lower', lower, 9),
    area(side, 'right-arm', `${side} of right arm`, 4.5),
    area(side, 'left-arm', `${side} of left arm`, 4.5),
    area(side, 'right-leg', `${side} of right leg`, 9, 6.75),
    area(side, 'left-leg', `${side} of left leg`, 9, 6.75)
  ];
}

export const GROIN = area('front', 'groin', 'groin', 1);
export const AREAS = [
  ...halfOfBody('front', 'chest', 'belly'),
  ...halfOfBody('back', 'upper back', 'lower back and buttocks'),
  GROIN
];

export function buildFor(age: Value | undefined): Build {
  return age && typeof age === 'object' && 'max' in age && age.max < 1 ? 'infant' : 'adult';
}

/** The crew is told where the burns are, which helps them more than the figure does. */
export function measureBurns(build: Build, burned: string[]): Measurement | undefined {
  const areas = AREAS.filter(({ id }) => burned.includes(id));
  if (areas.length === 0) return undefined;
  const amount = areas.reduce((sum, one) => sum + one[build], 0);
  const places = areas.map(({ label }) => label).join(', ');
  return { amount, text: `Burns to about ${amount}% (${build} figure): ${places}` };
}
