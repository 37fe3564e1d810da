import { describeResponse } from '../call/response';
import { own } from '../protocol/lookup';
import type { Determinant, Level, Pack } from '../protocol/pack';

export interface Tier {
  level: Level;
  response: string;
  criteria: Determinant[];
}

/** Most urgent first. A level appears once for each response that its criteria send. */
export function tiersOf(pack: Pack, determinants: Determinant[]): Tier[] {
  return pack.levels.flatMap((level) => {
    const rows = determinants.filter((row) => row.level === level.name);
    const responseOf = (row: Determinant) => row.response ?? level.response;
    return [...new Set(rows.map(responseOf))].map((id) => ({
      level,
      response: describeResponse(own(pack.responses, id) ?? { label: id }),
      criteria: rows.filter((row) => responseOf(row) === id)
    }));
  });
}

export function describeDoubt(inDoubt: Determinant['inDoubt']): string {
  return inDoubt === 'match'
    ? 'Counts even if an answer that it needs is not known.'
    : 'Does not count if an answer that it needs is not known.';
}

/** How a criterion differs from the pack's ordinary ones. */
export function remarksOn(pack: Pack, row: Determinant): string[] {
  return [
    row.otherwise && 'Only once every question is answered.',
    row.lifts && 'Raises the level, and keeps the card’s own code.',
    row.standDown && 'A decision not to resuscitate. It sets every other criterion aside.',
    row.when && row.inDoubt !== pack.inDoubt && describeDoubt(row.inDoubt)
  ].filter((remark) => typeof remark === 'string');
}
