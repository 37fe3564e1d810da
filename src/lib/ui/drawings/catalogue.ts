import type { DrawingName } from '../../protocol/pack';
import {
  abdominalThrusts,
  backBlows,
  backBlowsInfant,
  chestThrusts,
  chestThrustsInfant
} from './choking';
import { handsAdult, handsChild, handsInfant, padsAdult, padsChild } from './cpr';
import { recoveryPosition } from './recovery';
import type { Picture } from './shapes';

/** A name can stand for several pictures, where one step serves patients of every size. */
export const DRAWINGS: Record<DrawingName, Picture[]> = {
  'hands-adult': [handsAdult],
  'hands-child': [handsChild],
  'hands-infant': [handsInfant],
  pads: [padsAdult, padsChild],
  'back-blows': [backBlows],
  'abdominal-thrusts': [abdominalThrusts],
  'chest-thrusts': [chestThrusts],
  'back-blows-infant': [backBlowsInfant],
  'chest-thrusts-infant': [chestThrustsInfant],
  'recovery-position': [recoveryPosition]
};
