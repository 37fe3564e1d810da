/** Turns the PACK argument, a bundled id or a path, into a pack. */
import { basename, dirname, join } from 'node:path';
import { describeProblem } from '../lib/protocol/check/check';
import { compile } from '../lib/protocol/compile/compile';
import type { Problem } from '../lib/protocol/compile/source';
import type { Pack } from '../lib/protocol/pack';
import { bundledPackIds, isDirectory, readPack, type PackOnDisk } from '../lib/server/pack-folders';
import { Fault } from './fault';
import { installed } from './installation';

export function findPack(name: string): PackOnDisk {
  const protocols = installed('protocols');
  const bundled = bundledPackIds(protocols);
  if (bundled.includes(name)) return readPack(join(protocols, name), protocols);

  const directory = basename(name) === 'pack.yaml' ? dirname(name) : name;
  if (isDirectory(directory)) return readPack(directory, protocols);
  throw new Fault(`"${name}" is neither a folder nor a bundled pack (${bundled.join(', ')}).`);
}

export function loadPack(name: string): Pack {
  const { folder, findLibrary } = findPack(name);
  const problems: Problem[] = [];
  const compiled = compile(folder, findLibrary, problems);
  if (!compiled) throw new Fault(problems.map(describeProblem).join('\n'));
  return compiled.pack;
}
