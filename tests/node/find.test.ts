import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';

function find(input, ...words) {
  return spawnSync(process.execPath, ['dist/stayline.js', 'find', ...words], {
    input,
    encoding: 'utf8'
  });
}

describe('stayline find', () => {
  it('prints a line of JSON for each line, with a byte-order mark, CRLF and blank lines', () => {
    const { stdout, status } = find('\uFEFFM14\r\n\r\nMVA\r\nnot breathing', 'open-ises', '--json');
    const rows = stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(status).toBe(0);
    expect(rows[1]).toEqual({ cards: [], arrest: false });
    expect(rows.map(({ cards, arrest }) => [cards[0], arrest])).toEqual([
      ['M14', false],
      [undefined, false],
      ['T10', false],
      ['C1', true]
    ]);
  });

  it('names the cards, and the arrest wording, for a person', () => {
    expect(find('no pulse\n', 'open-ises').stdout).toMatch(/^CHECK BREATHING\. C1 Cardiac arrest/);
  });

  it('refuses a line past its limit, having answered those before it', () => {
    const { status, stdout, stderr } = find(`no pulse\n${'a'.repeat(1_000_001)}`, 'open-ises');
    expect([status, stdout.trim().split('\n').length]).toEqual([1, 1]);
    expect(stderr).toContain('the limit is 1000000');
  });

  it('says so when there is no such pack', () => {
    const { status, stdout, stderr } = find('fell\n', 'nowhere', '--json');
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toContain('"nowhere" is neither a folder nor a bundled pack');
  });
});
