/** Everything that a pack's files can refer to by name, and a check for each kind of reference. */
import { testsIn, type Test } from '../condition';
import { optionsOf } from '../input/answer';
import { own } from '../lookup';
import type { Condition, Fact, Line, Manifest } from '../pack';
import type { LineUse } from '../schema/line';
import { PLACEHOLDERS } from '../wording';
import type { Sources } from './folder';
import type { Parsed, Place } from './source';

type Table<Data> = Map<string, Parsed<Data>>;

/** Ids are unique among the files given. */
export function tableOf<Data>(kind: string, rows: [string, Parsed<Data>][]): Table<Data> {
  const table: Table<Data> = new Map();
  for (const [id, row] of rows) {
    if (table.has(id)) row.place.report(`${kind} "${id}" is defined twice`);
    else table.set(id, row);
  }
  return table;
}

function rowsOf<Data>(maps: Parsed<Record<string, Data>>[]): [string, Parsed<Data>][] {
  return maps.flatMap(({ data, place }) =>
    Object.entries(data).map(([id, one]): [string, Parsed<Data>] => [
      id,
      { data: one, place: place.at(id) }
    ])
  );
}

function byId<Data extends { id: string }>(files: Parsed<Data>[]): [string, Parsed<Data>][] {
  return files.map((file) => [file.data.id, file]);
}

/** A pack's own definition takes the place of its library's. */
function layered<Data>(
  kind: string,
  library: [string, Parsed<Data>][],
  pack: [string, Parsed<Data>][]
): Table<Data> {
  return new Map([...tableOf(kind, library), ...tableOf(kind, pack)]);
}

export class Scope {
  readonly manifest: Manifest;
  readonly cards;
  readonly scripts;
  readonly facts;
  readonly criteria;
  readonly #lines;
  /** Only these go into the compiled pack, so a library can grow without changing a pack's hash. */
  readonly usedFacts = new Set<string>();

  constructor({ manifest, entry, cards, own: pack, library }: Sources) {
    const factsIn = (files: Parsed<{ facts: Sources['entry']['data']['facts'] }>[]) =>
      files.map(({ data, place }) => ({ data: data.facts, place: place.at('facts') }));

    this.manifest = manifest.data;
    this.cards = tableOf('card', byId(cards));
    this.scripts = layered('script', byId(library.scripts), byId(pack.scripts));
    this.criteria = layered('criterion', rowsOf(library.criteria), rowsOf(pack.criteria));
    this.#lines = layered('line', rowsOf(library.lines), rowsOf(pack.lines));
    this.facts = layered(
      'fact',
      rowsOf([...library.facts, ...factsIn(library.scripts)]),
      rowsOf([...pack.facts, ...factsIn([entry, ...cards, ...pack.scripts])])
    );
  }

  fact(id: string, place: Place): Fact | undefined {
    const fact = this.facts.get(id);
    if (!fact) place.report(`there is no fact "${id}"`);
    else this.usedFacts.add(id);
    return fact && { id, ...fact.data };
  }

  card(id: string | undefined, place: Place): void {
    if (id !== undefined && !this.cards.has(id)) place.report(`there is no card "${id}"`);
  }

  script(id: string | undefined, place: Place): void {
    if (id !== undefined && own(this.manifest.scripts, id) === undefined) {
      place.report(`there is no script "${id}" under "scripts" in pack.yaml`);
    }
  }

  level(name: string, place: Place): void {
    const names = this.manifest.levels.map((level) => level.name);
    if (!names.includes(name)) place.report(`level "${name}" is not one of ${names.join(', ')}`);
  }

  listed(list: 'responses' | 'groups' | 'agencies', id: string | undefined, place: Place): void {
    if (id !== undefined && !Object.hasOwn(this.manifest[list], id)) {
      place.report(`"${id}" is not under "${list}" in pack.yaml`);
    }
  }

  condition(condition: Condition | undefined, place: Place): void {
    for (const test of testsIn(condition)) this.#test(test, place.at(test.fact));
  }

  settings(settings: Record<string, string> | undefined, place: Place): void {
    for (const [fact, answer] of Object.entries(settings ?? {})) {
      if (this.facts.get(fact)?.data.type === 'several') {
        place.at(fact).report(`"${fact}" takes several answers, so it cannot be set`);
      }
      this.#test({ fact, oneOf: [answer] }, place.at(fact));
    }
  }

  #test(test: Test, place: Place): void {
    const fact = this.fact(test.fact, place);
    if (!fact) return;
    if (!('oneOf' in test)) {
      if (!['number', 'age', 'time'].includes(fact.type)) {
        place.report(`"${fact.id}" is not an amount, so it has no limits`);
      } else if (fact.type === 'age' && (test.over ?? test.atMost) !== undefined) {
        place.report('compare ages with atLeast and under: "up to 50" is "under: 51"');
      }
      return;
    }
    const answers = optionsOf(fact).map(({ id }) => id);
    answers.push(...(fact.type === 'several' ? ['none', 'unknown'] : ['unknown']));
    for (const answer of test.oneOf.filter((one) => !answers.includes(one))) {
      place.report(`"${answer}" is not an answer to "${fact.id}" (${answers.join(', ')})`);
    }
  }

  /** `answers` are the options of the tool's fact, or the exits of its step. */
  tool(tool: Fact['tool'], answers: string[], place: Place): void {
    for (const { answer } of tool?.gives ?? []) {
      if (!answers.includes(answer))
        place.report(`"${answer}" is not one of ${answers.join(', ')}`);
    }
    if ((tool?.name === 'stroke-check') !== (tool?.records !== undefined)) {
      place.report('"records" belongs with the stroke check, which needs it');
    }
    const stops = tool?.stops && this.fact(tool.stops, place.at('stops'));
    if (stops && (stops.type !== 'yesno' || tool?.name !== 'seizure-timer')) {
      place.at('stops').report('"stops" names a yes/no fact, and belongs with the seizure timer');
    }
    for (const [part, id] of Object.entries(tool?.records ?? {})) {
      const type = part === 'lastWell' ? 'time' : 'yesno';
      const fact = this.fact(id, place.at('records', part));
      if (fact && fact.type !== type)
        place.at('records', part).report(`"${id}" must be of type ${type}`);
    }
  }

  wording(text: string | undefined, place: Place): void {
    if (text === undefined) return;
    if (text.split('*').length % 2 === 0) place.report('an emphasis opens with * and never closes');
    for (const [whole, name = ''] of text.matchAll(/\{([^}]*)\}/g)) {
      if (!PLACEHOLDERS.includes(name)) {
        place.report(`${whole} is not a placeholder (${PLACEHOLDERS.join(', ')})`);
      }
    }
  }

  /** A line of the owner's own is named `owner.id`. */
  line({ id, text, when }: LineUse, owner: string, place: Place): Line {
    this.condition(when, place.at('when'));
    if (text !== undefined) {
      this.wording(text, place.at('text'));
      return { id: `${owner}.${id}`, text, when };
    }
    const shared = this.#lines.get(id);
    if (shared) this.wording(shared.data, shared.place);
    else place.report(`there is no line "${id}" in lines.yaml`);
    return { id, text: shared?.data ?? id, when };
  }

  lines(uses: LineUse[], owner: string, place: Place): Line[] {
    const lines = uses.map((use, at) => this.line(use, owner, place.at(at)));
    tableOf(
      'line',
      lines.map((line, at) => [line.id, { data: line, place: place.at(at) }])
    );
    return lines;
  }
}
