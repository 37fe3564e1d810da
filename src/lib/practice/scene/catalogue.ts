import type { Pack } from '../../protocol/pack';
import { isBorneOut, type Drill } from './drill';
import { AED_DRILLS } from './drills/aed';
import { BLEEDING_DRILLS } from './drills/bleeding';
import { CHILDBIRTH_DRILLS } from './drills/childbirth';
import { CHOKING_DRILLS } from './drills/choking';
import { CPR_DRILLS } from './drills/cpr';

export const DRILLS: Drill[] = [
  ...CPR_DRILLS,
  ...AED_DRILLS,
  ...CHOKING_DRILLS,
  ...BLEEDING_DRILLS,
  ...CHILDBIRTH_DRILLS
];

export function drillsFor(pack: Pack): Drill[] {
  return DRILLS.filter((drill) => isBorneOut(pack, drill));
}
