import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkPack } from '../../src/lib/check/check';
import { readPack } from '../../src/lib/server/pack-folders';
import { runCommand, scratchFolder, startServer } from '../support/server';

function scratchFile(name, content) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

/** It is proved in a moment. `check.test.ts` proves the bundled packs. */
const SAMPLE = 'tests/fixtures/make/pack';

function replaceIn(file, right, wrong) {
  writeFileSync(file, readFileSync(file, 'utf8').replace(right, wrong));
}

function brokenProtocols() {
  const protocols = join(scratchFolder(), 'protocols');
  for (const id of ['common', 'open-ises'])
    cpSync(`protocols/${id}`, join(protocols, id), { recursive: true });
  const file = join(protocols, 'open-ises/cards/M5.yaml');
  replaceIn(file, 'group: medical', 'group: heart');
  return { protocols, file };
}

describe('stayline check', () => {
  it('passes a sound pack, and says what it explored and what it sampled', async () => {
    const { status, stdout } = await runCommand(['check', SAMPLE, '--json']);
    const result = JSON.parse(stdout);
    const { folder, findLibrary } = readPack(SAMPLE, 'protocols');
    const { proof } = checkPack(folder, findLibrary, { withProof: true });
    expect([status, result]).toEqual([0, { ok: true, problems: [], ...proof }]);
    expect(result.sampled).toContainEqual(expect.stringContaining('Corrections'));
  });

  it('prints the line of a fault that only the proof finds, and the shortest call to it', async () => {
    const pack = join(scratchFolder(), 'sample');
    cpSync(SAMPLE, pack, { recursive: true });
    const [first, file] = ['A1', 'A2'].map((id) => join(pack, `cards/${id}.yaml`));
    replaceIn(first, 'dog, began]', 'dog, began, { jump: A2, when: { dog: yes } }]');
    writeFileSync(
      file,
      `id: A2
title: Other complaint
group: samples
nemsis: 2301061
complaints: [sample]
questions: [{ jump: A1 }]
determinants: [{ code: A2-L1, level: Low, label: Nothing else, otherwise: true }]`
    );
    appendFileSync(
      join(pack, 'scenarios.yaml'),
      '- { name: Other, source: A2, card: A2, answers: {}, expect: { level: Low } }\n'
    );
    const { status, stdout, stderr } = await runCommand(['check', pack]);

    const problem = stderr.split('\n').find((one) => one.includes(`${file}:6: `));
    expect(status).toBe(1);
    expect(problem ?? '', stderr).toMatch(
      /a loop without an exit\. Shortest call: location: .* > dog: yes$/
    );
    expect(stdout).toMatch(/Explored [\d,]+ states.*Sampled, not proved:/s);
  });

  it('fails a broken pack with file, line and cause, as does the build', async () => {
    const { protocols, file } = brokenProtocols();
    const message = '"heart" is not under "groups" in pack.yaml';
    const { status, stdout } = await runCommand(['check', join(protocols, 'open-ises'), '--json']);
    expect([status, JSON.parse(stdout)]).toMatchObject([
      1,
      { ok: false, problems: [{ file, line: 3, message }] }
    ]);

    const checkout = dirname(protocols);
    for (const part of [
      'src',
      'tools',
      'package.json',
      'tsconfig.json',
      'svelte.config.js',
      'vite.config.ts'
    ]) {
      cpSync(part, join(checkout, part), { recursive: true });
    }
    symlinkSync(resolve('node_modules'), join(checkout, 'node_modules'));
    const build = spawnSync('npm run build', { cwd: checkout, shell: true, encoding: 'utf8' });
    expect(build.status).not.toBe(0);
    expect(build.stderr).toContain(`protocols/open-ises/cards/M5.yaml:3: ${message}`);
  });

  it('names the bundled packs when it does not know the one asked for', async () => {
    const { status, stderr } = await runCommand(['check', 'nowhere']);
    expect(status).toBe(1);
    expect(stderr).toMatch(/neither a folder nor a bundled pack \(.*open-ises/);
  });
});

describe('stayline codes', () => {
  it('lists each determinant, and all can be reached', async () => {
    const rows = JSON.parse((await runCommand(['codes', 'open-ises', '--json'])).stdout);
    const label = 'Chest pain with nausea';
    expect(rows).toContainEqual({
      card: 'M5',
      code: 'M5-R4b',
      level: 'Red',
      label,
      reachable: true
    });
    expect(rows.filter(({ reachable }) => !reachable)).toEqual([]);
  });
});

describe('stayline run', () => {
  it('gives the questions, code, level, instructions and report, from UTF-8, CRLF with a mark, and UTF-16', async () => {
    const scenario =
      'name: Chest pain\ncard: M5\nanswers: { age: 62, nausea: yes, location: Café Road }\n';
    const files = [
      scenario,
      `\uFEFF${scenario.replaceAll('\n', '\r\n')}`,
      Buffer.from(`\uFEFF${scenario}`, 'utf16le')
    ].map((content) => scratchFile('call.yaml', content));
    const results = JSON.parse((await runCommand(['run', 'open-ises', ...files, '--json'])).stdout);
    expect(results).toHaveLength(3);
    for (const result of results) {
      expect(result).toMatchObject({ card: 'M5', code: 'M5-R4b', level: 'Red' });
      expect(result.questions).toContainEqual({ id: 'sweating', text: 'Is he sweating a lot?' });
      expect(result.instructions).toContainEqual({
        id: 'M5.loosen',
        text: 'Undo any tight clothes.'
      });
      expect(result.report).toContain('Location: Café Road');
    }
  });

  const scenario =
    'name: A call\ncard: A1\nanswers: { age: 62, signs: [one], location: Café Road }\n';
  it.each([
    [Buffer.from(scenario, 'latin1'), ':3: this is not UTF-8 text'],
    [scenario.replace('signs', 'sings'), 'has no fact "sings"'],
    [scenario.replace('62', 'old'), '"old" is not an age'],
    [`${scenario}expect: { level: Low }`, 'expected level Low, got Middle'],
    ['', 'the file is empty']
  ])('fails with the cause (%#)', async (content, cause) => {
    const { status, stderr } = await runCommand(['run', SAMPLE, scratchFile('call.yaml', content)]);
    expect(status).toBe(1);
    expect(stderr).toContain(cause);
  });
});

describe('stayline serve', () => {
  it('answers on /api/health, and a second one says that the port is in use', async () => {
    const server = await startServer();
    try {
      expect((await fetch(`${server.url}/api/health`)).status).toBe(200);
      const options = [
        '--host',
        '127.0.0.1',
        '--port',
        String(server.port),
        '--data',
        scratchFolder()
      ];
      const { status, stderr } = await runCommand(['serve', ...options]);
      expect(status).toBe(1);
      expect(stderr).toContain('the port is in use');
    } finally {
      await server.stop();
    }
  });
});
