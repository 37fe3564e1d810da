/** Fills in a script's lines, and checks that its steps form one connected graph. */
import { own } from '../lookup';
import type { Route, Script, ScriptStep } from '../pack';
import type { Sources } from './folder';
import type { Scope } from './scope';
import type { Place } from './source';

export function linkScript(scope: Scope, source: Sources['own']['scripts'][number]): Script {
  const { facts: _, ...script } = source.data;
  const { place } = source;

  function checkStep(id: string | undefined, where: Place) {
    if (id && !own(script.steps, id)) where.report(`there is no step "${id}" in this script`);
  }

  function checkRoute(route: Route & { label?: string }, where: Place) {
    checkStep(route.to, where.at('to'));
    scope.script(route.script, where.at('script'));
    scope.condition(route.when, where.at('when'));
    scope.settings(route.sets, where.at('sets'));
    scope.wording(route.label, where.at('label'));
  }

  checkStep(script.start, place.at('start'));
  for (const exit of script.anytime) checkRoute(exit, place.at('anytime', exit.id));
  if (script.byAge) checkAgeGroups(scope, script.byAge, place.at('byAge'));

  const steps: Record<string, ScriptStep> = {};
  for (const [id, step] of Object.entries(script.steps)) {
    const where = place.at('steps', id);
    scope.wording(step.say, where.at('say'));
    scope.wording(step.prompt, where.at('prompt'));
    scope.tool(
      step.tool,
      step.exits.map((exit) => exit.id),
      where.at('tool')
    );
    step.routes.forEach((route, at) => checkRoute(route, where.at('routes', at)));
    for (const exit of step.exits) {
      checkRoute(exit, where.at('exits', exit.id));
      if (!step.focus && script.anytime.some((other) => other.id === exit.id)) {
        where.at('exits', exit.id).report(`"${exit.id}" is already an anytime exit`);
      }
    }
    steps[id] = { ...step, id, also: scope.lines(step.also, script.id, where.at('also')) };
  }

  const linked = { ...script, steps, number: own(scope.manifest.scripts, script.id) ?? null };
  for (const id of unreachableSteps(linked)) {
    place.at('steps', id).report(`nothing leads to step "${id}"`);
  }
  return linked;
}

function checkAgeGroups(scope: Scope, byAge: Record<string, string>, place: Place): void {
  for (const { id } of scope.manifest.ageGroups) {
    const script = own(byAge, id);
    if (!script) place.report(`no script is given for the age group "${id}"`);
    else if (scope.scripts.get(script)?.data.byAge) place.at(id).report('name a script with steps');
    scope.script(script, place.at(id));
  }
}

function unreachableSteps({ start, steps, anytime }: Script): string[] {
  if (!start || !own(steps, start)) return [];
  const reached = new Set([start, ...anytime.flatMap(({ to }) => to ?? [])]);
  for (const id of reached) {
    const step = own(steps, id);
    for (const { to } of step ? [...step.exits, ...step.routes] : []) if (to) reached.add(to);
  }
  return Object.keys(steps).filter((id) => !reached.has(id));
}

/** Hidden steps that only lead to one another would hang a call. Returns one step of such a loop. */
export function hiddenLoop(scripts: Record<string, Script>): [string, string] | undefined {
  const cleared = new Set<ScriptStep>();

  function entered(id: string): [Script, string][] {
    const script = own(scripts, id);
    if (script?.start) return [[script, script.start]];
    return Object.values(script?.byAge ?? {}).flatMap((variant) => {
      const target = own(scripts, variant);
      return target?.start ? [[target, target.start] as [Script, string]] : [];
    });
  }

  function search(script: Script, id: string, path: ScriptStep[]): [string, string] | undefined {
    const step = own(script.steps, id);
    if (!step || cleared.has(step)) return undefined;
    if (path.includes(step)) return [script.id, id];
    for (const route of step.routes) {
      const next = route.script ? entered(route.script) : [];
      if (route.to) next.push([script, route.to]);
      for (const [target, to] of next) {
        const loop = search(target, to, [...path, step]);
        if (loop) return loop;
      }
    }
    cleared.add(step);
    return undefined;
  }

  return Object.values(scripts)
    .flatMap((script) => Object.keys(script.steps).map((id) => search(script, id, [])))
    .find(Boolean);
}
