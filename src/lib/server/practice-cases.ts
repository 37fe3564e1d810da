/** The practice cases sit beside the library but in no pack, so a new case is no new version. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writtenCases, type WrittenCase } from '../practice/call/schema';
import { parseSource, type Problem } from '../protocol/compile/source';

export function readCases(protocols: string): WrittenCase[] {
  const folder = join(protocols, 'common', 'practice');
  const problems: Problem[] = [];
  const cases = new Map<string, WrittenCase>();

  for (const name of readdirSync(folder).filter((one) => one.endsWith('.yaml'))) {
    const file = join(folder, name);
    const parsed = parseSource({ file, text: readFileSync(file, 'utf8') }, writtenCases, problems);
    for (const [at, one] of parsed?.data.entries() ?? []) {
      if (cases.has(one.id)) parsed?.place.at(at).report(`there is already a case "${one.id}"`);
      cases.set(one.id, one);
    }
  }
  if (problems.length === 0) return [...cases.values()];
  throw new Error(problems.map((one) => `${one.file}:${one.line}: ${one.message}`).join('\n'));
}
