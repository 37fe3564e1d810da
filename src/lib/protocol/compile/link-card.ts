/** Fills in what a card or the entry refers to, and reports each reference that leads nowhere. */
import type { Card, Condition, Determinant, Entry, FlowItem } from '../pack';
import type { DeterminantSource, FlowItemSource } from '../schema/card';
import type { Sources } from './folder';
import type { Scope } from './scope';
import type { Place } from './source';

export function linkEntry(scope: Scope, { data, place }: Sources['entry'], owner: string): Entry {
  data.consider.forEach(({ card, when }, at) => {
    scope.card(card, place.at('consider', at));
    scope.condition(when, place.at('consider', at, 'when'));
  });
  return {
    consider: data.consider,
    questions: data.questions.map((item, at) =>
      linkFlowItem(scope, item, owner, place.at('questions', at))
    ),
    determinants: data.determinants.map((row, at) =>
      linkDeterminant(scope, row, place.at('determinants', at))
    )
  };
}

export function linkCard(scope: Scope, source: Sources['cards'][number]): Card {
  const { facts: _, ...card } = source.data;
  const { place } = source;

  scope.listed('groups', card.group, place.at('group'));
  scope.settings(card.assumes, place.at('assumes'));
  card.mentions.forEach((id, at) => {
    const fact = scope.fact(id, place.at('mentions', at));
    if (fact && fact.type !== 'yesno') {
      place.at('mentions', at).report(`"${id}" must be a yes/no fact to be a mention`);
    }
  });
  card.notify.forEach(({ agency, when }, at) => {
    scope.listed('agencies', agency, place.at('notify', at));
    scope.condition(when, place.at('notify', at, 'when'));
  });
  card.scripts.forEach(({ script, when }, at) => {
    scope.script(script, place.at('scripts', at));
    scope.condition(when, place.at('scripts', at, 'when'));
  });

  return {
    ...card,
    ...linkEntry(scope, source, card.id),
    instructions: scope.lines(card.instructions, card.id, place.at('instructions')),
    prompts: scope.lines(card.prompts, card.id, place.at('prompts')),
    notes: scope.lines(card.notes, card.id, place.at('notes'))
  };
}

function linkFlowItem(scope: Scope, item: FlowItemSource, owner: string, place: Place): FlowItem {
  const { when } = item;
  scope.condition(when, place.at('when'));

  if (item.ask) {
    const fact = scope.fact(item.ask, place);
    if (fact && !fact.ask && !fact.prompt) {
      place.report(`fact "${fact.id}" needs "ask" or "prompt" to be a question`);
    }
    return { kind: 'ask', fact: item.ask, when };
  }
  if (item.say) {
    return { kind: 'say', line: scope.line({ id: item.say, text: item.text }, owner, place), when };
  }
  if (item.script) {
    scope.script(item.script, place);
    return { kind: 'script', script: item.script, when };
  }
  if (item.arrest) return { kind: 'arrest', when };
  const card = item.jump ?? item.visit;
  if (card) {
    scope.card(card, place);
    if (card === owner) place.report('a card cannot lead to itself');
    return { kind: item.jump ? 'jump' : 'visit', card, when };
  }
  scope.wording(item.choose, place);
  return { kind: 'choose', prompt: item.choose ?? '', when };
}

function linkDeterminant(scope: Scope, source: DeterminantSource, place: Place): Determinant {
  const { use, ...row } = source;
  const shared = use ? scope.criteria.get(use) : undefined;
  if (use && !shared) place.at('use').report(`there is no criterion "${use}" in criteria.yaml`);

  const when = shared?.data.when ?? row.when;
  const whenPlace = (shared?.place ?? place).at('when');
  scope.condition(when, whenPlace);
  scope.level(row.level, place.at('level'));
  scope.listed('responses', row.response, place.at('response'));
  // Without "not", a further answer can only add matches, so the level cannot fall by itself.
  if (hasNegation(when)) whenPlace.report('a determinant cannot use "not": list the answers');
  if (row.standDown && !when) place.report('a stand-down needs a "when"');

  return {
    ...row,
    when,
    label: row.label ?? shared?.data.label ?? '',
    inDoubt: row.standDown ? 'skip' : (row.inDoubt ?? scope.manifest.inDoubt)
  };
}

function hasNegation(condition: Condition | undefined): boolean {
  if (!condition || 'fact' in condition) return false;
  if ('not' in condition) return true;
  return ('all' in condition ? condition.all : condition.any).some(hasNegation);
}
