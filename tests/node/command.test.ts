import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { runCommand, scratchFolder, startServer } from '../support/server';

function scratchFile(name, content) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

function brokenProtocols(right = 'group: medical', wrong = 'group: heart') {
  const protocols = join(scratchFolder(), 'protocols');
  for (const id of ['common', 'open-ises'])
    cpSync(`protocols/${id}`, join(protocols, id), { recursive: true });
  const file = join(protocols, 'open-ises/cards/M5.yaml');
  writeFileSync(file, readFileSync(file, 'utf8').replace(right, wrong));
  return { protocols, file };
}

const SCENARIO =
  'name: Chest pain\ncard: M5\nanswers: { age: 62, nausea: yes, location: Café Road }\n';

describe('stayline check', () => {
  it('passes a bundled pack, and says what it explored and what it sampled', async () => {
    const { status, stdout } = await runCommand(['check', 'harar', '--json']);
    const result = JSON.parse(stdout);
    expect([status, result]).toMatchObject([0, { ok: true, problems: [] }]);
    expect(Math.min(result.states.cards, result.states.scripts)).toBeGreaterThan(1000);
    expect(result.sampled).toContainEqual(expect.stringContaining('Corrections'));
    expect(result.notes).toContainEqual(expect.stringContaining('UNCOVERED'));
  }, 180_000);

  it('prints the line of a fault that only the proof finds, and the shortest call to it', async () => {
    const { protocols, file } = brokenProtocols('  - sweating', '  - sweating\n  - jump: M4');
    const { status, stdout, stderr } = await runCommand(['check', join(protocols, 'open-ises')]);
    const line = readFileSync(file, 'utf8').split('\n').indexOf('  - jump: M4') + 1;
    const problem = stderr.split('\n').find((one) => one.includes(`${file}:${line}: `));
    expect(status).toBe(1);
    expect(problem).toMatch(
      /a loop without an exit\. Shortest call: .* > card M4 > .*chest-pain: yes/
    );
    expect(stdout).toMatch(/Explored [\d,]+ states.*Sampled, not proved:/s);
  }, 180_000);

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
  it.each([
    ['UTF-8', SCENARIO],
    ['UTF-8 with a mark and CRLF', `\uFEFF${SCENARIO.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\uFEFF${SCENARIO}`, 'utf16le')]
  ])('gives the questions, code, level, instructions and report from %s', async (_, content) => {
    const { stdout } = await runCommand([
      'run',
      'open-ises',
      scratchFile('call.yaml', content),
      '--json'
    ]);
    const [result] = JSON.parse(stdout);
    expect(result).toMatchObject({ card: 'M5', code: 'M5-R4b', level: 'Red' });
    expect(result.questions).toContainEqual({ id: 'sweating', text: 'Is he sweating a lot?' });
    expect(result.instructions).toContainEqual({
      id: 'M5.loosen',
      text: 'Undo any tight clothes.'
    });
    expect(result.report).toContain('Location: Café Road');
  });

  it.each([
    [Buffer.from(SCENARIO, 'latin1'), ':3: this is not UTF-8 text'],
    [SCENARIO.replace('nausea', 'nasea'), 'has no fact "nasea"'],
    [SCENARIO.replace('62', 'old'), '"old" is not an age'],
    [`${SCENARIO}expect: { level: Yellow }`, 'expected level Yellow, got Red'],
    ['', 'the file is empty']
  ])('fails with the cause (%#)', async (content, cause) => {
    const { status, stderr } = await runCommand([
      'run',
      'open-ises',
      scratchFile('call.yaml', content)
    ]);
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
