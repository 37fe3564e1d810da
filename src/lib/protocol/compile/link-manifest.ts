import type { AgeSpan } from '../pack';
import type { Sources } from './folder';
import { tableOf, type Scope } from './scope';
import type { Place } from './source';

export function checkManifest(scope: Scope, { data, place }: Sources['manifest']): void {
  tableOf(
    'level',
    data.levels.map((level, at) => [level.name, { data: level, place: place.at('levels', at) }])
  );
  data.levels.forEach(({ response }, at) => {
    scope.listed('responses', response, place.at('levels', at, 'response'));
  });
  scope.level(data.unsettled, place.at('unsettled'));
  if (data.unsettled === data.levels.at(-1)?.name) {
    place.at('unsettled').report('a call that is cut short must not end at the lowest level');
  }
  checkSpans(data.ageGroups, place.at('ageGroups'));
  checkSpans(data.ageBands, place.at('ageBands'));
  for (const id of Object.keys(data.scripts).filter((one) => !scope.scripts.has(one))) {
    place.at('scripts', id).report(`no file defines the script "${id}"`);
  }

  const { arrest } = data;
  const where = place.at('arrest');
  scope.condition(arrest.when, where.at('when'));
  scope.settings(arrest.sets, where.at('sets'));
  scope.card(arrest.card, where.at('card'));
  scope.card(arrest.deathCard, where.at('deathCard'));
  scope.script(arrest.script, where.at('script'));
  scope.script(arrest.secondPatient?.script, where.at('secondPatient', 'script'));
  scope.condition(arrest.secondPatient?.when, where.at('secondPatient', 'when'));
}

function checkSpans(spans: AgeSpan[], place: Place): void {
  let covered = 0;
  for (const span of spans.toSorted((one, other) => one.atLeast - other.atLeast)) {
    if (span.atLeast !== covered) place.report(`the ages leave a gap or overlap at ${covered}`);
    covered = span.under;
  }
  if (covered < 125) place.report(`no span covers the ages from ${covered}`);
}
