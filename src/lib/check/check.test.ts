import { describe, expect, it } from 'vitest';
import { packOnDisk } from '../../../tests/support/packs';
import { bundledPackIds } from '../server/pack-folders';
import { compile } from '../protocol/compile/compile';
import { checkPack } from './check';

const { folder, findLibrary } = packOnDisk('open-ises');
const library = findLibrary('common');

/** The real pack with one fault planted in it, and the line on which it was planted. */
function planted(path, right, wrong) {
  const home = path in folder.files ? folder : library;
  const text = home.files[path];
  expect(text).toContain(right);
  const changed = { ...home, files: { ...home.files, [path]: text.replace(right, wrong) } };
  return {
    pack: home === folder ? [changed, findLibrary] : [folder, () => changed],
    file: `${home.name}/${path}`,
    line: text.slice(0, text.indexOf(right)).split('\n').length
  };
}

function compileProblems(pack) {
  const problems = [];
  compile(...pack, problems);
  return problems;
}

describe.each(bundledPackIds('protocols'))('the %s pack', (id) => {
  it('passes every check within the budget of states, and gives what its source demands in every scenario', () => {
    const pack = packOnDisk(id);
    const { problems, scenarios, proof } = checkPack(pack.folder, pack.findLibrary, {
      withProof: true
    });
    expect(problems).toEqual([]);
    expect(scenarios).toBeGreaterThan(100);
    expect(Math.min(proof.states.cards, proof.states.scripts)).toBeGreaterThan(1000);
    expect(proof.sampled.join()).not.toContain('budget');
    if (id === 'harar') expect(proof.notes).toContainEqual(expect.stringContaining('UNCOVERED'));
  }, 180_000);
});

const located = ({ file, line, message }) => ({ file, line, message });

describe('a broken pack is refused with file, line and cause', () => {
  const M5 = 'cards/M5.yaml';
  const CPR = 'scripts/cpr-adult.yaml';

  it.each([
    ['bad YAML', M5, 'group: medical', 'group: medical: heart', 'not valid YAML'],
    ['a misspelt key', M5, 'instructions:', 'instrucions:', 'Unrecognized key: "instrucions"'],
    ['a wrong type', M5, 'nemsis: 2301021', 'nemsis: chest', 'nemsis: Invalid input'],
    ['an unknown level', M5, 'M5-R1, level: Red', 'M5-R1, level: Rde', 'level "Rde" is not one of'],
    ['an unknown fact', M5, '  - sweating', '  - sweaty', 'there is no fact "sweaty"'],
    ['an impossible answer', M5, '{ nausea: yes }', '{ nausea: yse }', '"yse" is not an answer'],
    ['true for yes', M5, '{ nausea: yes }', '{ nausea: true }', 'such as yes, no or unknown'],
    ['a negated determinant', M5, '{ nausea: yes }', '{ not: { nausea: no } }', 'cannot use "not"'],
    ['an unclear age limit', M5, '{ atLeast: 35 }', '{ over: 35 }', 'atLeast and under'],
    ['a repeated code', M5, 'code: M5-R2,', 'code: M5-R1,', 'code "M5-R1" is defined twice'],
    ['a jump to nowhere', M5, '  - sweating', '  - jump: M55', 'there is no card "M55"'],
    ['an unknown line', M5, '  - gather-medicines', '  - gather', 'there is no line "gather"'],
    ['an unknown placeholder', M5, '{his} heart', '{her} heart', '{her} is not a placeholder'],
    ['an open emphasis', M5, '*tight clothes*', '*tight clothes', 'never closes'],
    ['an exit to nowhere', CPR, 'to: cannot-move }', 'to: stuck }', 'there is no step "stuck"'],
    ['a newer format', 'pack.yaml', 'format: 1', 'format: 2', 'reads pack format 1'],
    [
      'a low default',
      'pack.yaml',
      'unsettled: Red',
      'unsettled: Yellow',
      'must not end at the lowest'
    ]
  ])('%s', (_, path, right, wrong, cause) => {
    const { pack, file, line } = planted(path, right, wrong);
    expect(compileProblems(pack).map(located)).toContainEqual({
      file,
      line,
      message: expect.stringContaining(cause)
    });
  });

  it('a file in the wrong place, which would otherwise be ignored', () => {
    const files = { ...folder.files, 'card/M99.yaml': 'id: M99' };
    expect(compileProblems([{ ...folder, files }, findLibrary])).toMatchObject([
      { file: 'protocols/open-ises/card/M99.yaml', message: expect.stringContaining('ignored') }
    ]);
  });

  it('hidden steps that go round for ever', () => {
    const { pack } = planted(CPR, '- { to: push }', '- { to: method }');
    expect(compileProblems(pack).map(({ message }) => message)).toContain(
      'these routes go round for ever'
    );
  });

  it('a criterion that no question settles, and the scenario that it fails', () => {
    const { pack } = planted(M5, '  - { ask: nausea, when: { awake: yes } }\n', '');
    const messages = checkPack(...pack).problems.map(({ message }) => message);
    expect(messages).toContain("no answers to this card's questions can meet M5-R4b");
    expect(messages).toContainEqual(expect.stringContaining('never asked for: nausea'));
  });

  it('a level that differs from the source', () => {
    const { pack } = planted(M5, 'M5-R4g, level: Red', 'M5-R4g, level: Yellow');
    expect(checkPack(...pack).problems.map(located)).toContainEqual({
      file: 'protocols/open-ises/scenarios/M5.yaml',
      line: expect.any(Number),
      message: '"A young man after cocaine is Red": expected level Red, got Yellow'
    });
  });
});

describe("a pack's hash", () => {
  const hashOf = (pack) => compile(...pack, []).pack.hash;
  const hash = hashOf([folder, findLibrary]);

  it('changes with one word of a shared script', () => {
    expect(
      hashOf(planted('scripts/cpr-adult.yaml', 'hard and fast', 'fast and hard').pack)
    ).not.toBe(hash);
  });

  it('does not change with a comment, or with a library line that it does not use', () => {
    const { pack } = planted(
      'lines/general.yaml',
      '# For the call-taker.',
      '# Other\nunused: Words'
    );
    expect(hashOf(pack)).toBe(hash);
  });
});
