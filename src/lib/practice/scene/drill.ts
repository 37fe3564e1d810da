/** An on-scene drill is a story. It holds no advice of its own: each right answer is a script's step. */
import { own } from '../../protocol/lookup';
import type { Pack, Script } from '../../protocol/pack';
import type { Person } from '../../protocol/wording';

export const TOPICS = ['CPR', 'AED', 'Choking', 'Bleeding', 'Childbirth'] as const;

export interface Turn {
  story: string;
  right: string;
  wrong: [string, string];
  /** `script/step`. */
  step: `${string}/${string}`;
  /** The step's further lines that bear on this turn. */
  also?: string[];
  /** The step's words that `right` rests on. A pack that no longer says them loses the drill. */
  restsOn: string;
}

export interface Drill {
  id: string;
  title: string;
  topic: (typeof TOPICS)[number];
  patient: Person;
  turns: Turn[];
}

export const HE: Person = { he: 'he', him: 'him', his: 'his' };
export const SHE: Person = { he: 'she', him: 'her', his: 'her' };

export interface Quotation {
  script: Script;
  lines: string[];
}

/** The pack's own words for a turn, or nothing if they no longer bear out its answer. */
export function quote(pack: Pack, turn: Turn): Quotation | undefined {
  const [scriptId = '', stepId = ''] = turn.step.split('/');
  const script = own(pack.scripts, scriptId);
  const step = script && own(script.steps, stepId);
  if (!script || !step?.say) return undefined;

  // The compiler puts the script's id before the id of a line that is the script's own.
  const further = (turn.also ?? []).map(
    (id) => step.also.find((line) => [id, `${scriptId}.${id}`].includes(line.id))?.text
  );
  if (!further.every((text) => text !== undefined)) return undefined;
  const lines = [step.say, ...further];
  return lines.join(' ').replaceAll('*', '').includes(turn.restsOn) ? { script, lines } : undefined;
}

export function isBorneOut(pack: Pack, drill: Drill): boolean {
  return drill.turns.every((turn) => quote(pack, turn));
}
