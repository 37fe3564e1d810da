/** The drill in hand outlives its screen, so that reading a script does not lose the place. */
import { recordAttempt } from '$lib/device/progress';
import type { Drill } from '$lib/practice/scene/drill';
import type { Pack } from '$lib/protocol/pack';

class Play {
  readonly pack: Pack;
  readonly drill: Drill;
  /** Fixes the order of the options for this go. */
  readonly seed = Date.now();
  choices = $state<string[]>([]);
  at = $state(0);
  isUnsaved = $state(false);

  constructor(pack: Pack, drill: Drill) {
    this.pack = pack;
    this.drill = drill;
  }

  get score(): string {
    return `${this.#rightCount} of ${this.drill.turns.length} right`;
  }

  get #rightCount(): number {
    return this.drill.turns.filter(({ right }, at) => this.choices[at] === right).length;
  }

  async choose(option: string): Promise<void> {
    if (this.choices.length > this.at) return;
    this.choices.push(option);
    const { id, title, turns } = this.drill;
    if (this.choices.length < turns.length) return;

    this.isUnsaved = !(await recordAttempt({
      kind: 'scene',
      pack: this.pack.id,
      subject: id,
      title,
      score: this.#rightCount / turns.length,
      detail: this.score
    }));
  }
}

let latest: Play | undefined;

export function begin(pack: Pack, drill: Drill): Play {
  latest = new Play(pack, drill);
  return latest;
}

export function resume(pack: Pack, drill: Drill): Play | undefined {
  return latest?.pack === pack && latest.drill === drill ? latest : undefined;
}
