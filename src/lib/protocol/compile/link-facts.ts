import { factsIn } from '../condition';
import { optionsOf } from '../input/answer';
import { CORE_FACTS, type Fact } from '../pack';
import type { Scope } from './scope';
import type { Place } from './source';

/** Collects the facts that the rest of the pack uses, so it runs last. */
export function linkFacts(scope: Scope, entry: Place): Record<string, Fact> {
  for (const [id, type] of Object.entries(CORE_FACTS)) {
    const fact = scope.fact(id, entry);
    if (fact && fact.type !== type) entry.report(`fact "${id}" must be of type ${type}`);
  }

  const facts: Record<string, Fact> = {};
  // The set grows as it is walked, when one fact names another.
  for (const id of scope.usedFacts) {
    const source = scope.facts.get(id);
    if (!source) continue;
    const { data: fact, place } = source;
    facts[id] = { id, ...fact };

    scope.condition(fact.when, place.at('when'));
    scope.condition(fact.follows, place.at('follows'));
    scope.wording(fact.ask, place.at('ask'));
    scope.wording(fact.prompt, place.at('prompt'));
    const options = optionsOf({ id, ...fact }).map((option) => option.id);
    scope.tool(fact.tool, options, place.at('tool'));
    for (const other of fact.recheck ?? []) scope.fact(other, place.at('recheck'));
    if (fact.type === 'text') scope.wording(fact.confirm, place.at('confirm'));
    if (fact.type === 'choice') scope.settings({ [id]: fact.usual }, place.at('usual'));
    if (fact.type === 'several' && fact.options.some((option) => option.id === 'none')) {
      place.at('options', 'none').report('"none" is always offered: leave it out');
    }
    if (dependsOnItself(scope, id)) place.report(`fact "${id}" depends on its own answer`);
  }
  return facts;
}

function dependsOnItself(scope: Scope, id: string): boolean {
  const needs = (one: string) => {
    const fact = scope.facts.get(one)?.data;
    return [...factsIn(fact?.when), ...factsIn(fact?.follows)];
  };
  const needed = new Set(needs(id));
  for (const one of needed) for (const other of needs(one)) needed.add(other);
  return needed.has(id);
}
