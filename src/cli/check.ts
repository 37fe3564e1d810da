import { checkPack, describeProblem, type Checked } from '../lib/protocol/check/check';
import { UnreadableText } from '../lib/server/pack-folders';
import { Fault } from './fault';
import { print, type OutputOptions } from './output';
import { findPack } from './packs';

export function check(name: string, options: OutputOptions): void {
  const { pack, scenarios, problems } = checkNamed(name);
  const ok = problems.length === 0;

  const summary =
    pack && ok
      ? `${pack.name}: ${pack.cards.length} cards and ${scenarios} scenarios, no problems.`
      : `${problems.length} ${problems.length === 1 ? 'problem' : 'problems'} in ${name}.`;
  print(options, { ok, problems }, [summary]);
  if (!ok) throw new Fault(problems.map(describeProblem).join('\n'));
}

/** A pack that cannot even be read still gets an answer in the same shape. */
function checkNamed(name: string): Checked {
  try {
    const { folder, findLibrary } = findPack(name);
    return checkPack(folder, findLibrary);
  } catch (cause) {
    if (!(cause instanceof Fault || cause instanceof UnreadableText)) throw cause;
    const { file, line } = cause instanceof UnreadableText ? cause : { file: name, line: 1 };
    return { scenarios: 0, problems: [{ file, line, message: cause.message }] };
  }
}
