/** Compares two versions, then tries on both each page of past calls that it is given. */
import { differencesOf, type Section } from '../../authoring/compare/differences';
import { Effects } from '../../authoring/compare/effect';
import type { PastPage } from '../../authoring/compare/moves';
import { count, emptyTally, type Tally } from '../../authoring/compare/tally';
import type { Pack } from '../../protocol/pack';
import type { Scenario } from '../../protocol/schema/scenario';

export type Job = { from: Pack; to: Pack } & (
  { testCalls: Scenario[] } | { page: PastPage; tally: Tally }
);

export interface Compared {
  sections: Section[];
  tally: Tally;
}

function work(job: Job): Compared {
  const { from, to } = job;
  const effects = new Effects(from, to);
  if ('testCalls' in job) {
    const tally = emptyTally();
    for (const scenario of from.hash === to.hash ? [] : job.testCalls) {
      const effect = effects.ofScenario(scenario);
      count(tally, effect && { ...effect, name: scenario.name });
    }
    return { sections: differencesOf(from, to), tally };
  }

  const { page, tally } = job;
  tally.skipped += page.unreadable;
  for (const call of page.calls) {
    const effect = call.pack === from.id ? effects.of(call) : undefined;
    count(tally, effect && { ...effect, id: call.id, at: call.at });
  }
  return { sections: [], tally };
}

addEventListener('message', ({ data }: MessageEvent<Job>) => postMessage(work(data)));
