/** A tool's work in progress is a draft of its call, so it outlives a reload and a hold. */
import type { ToolName } from '$lib/call/tools/host';
import type { Breathing, Seizure } from '$lib/call/tools/timers';
import type { Build } from '$lib/call/tools/burns';
import type { LiveCall } from '$lib/device/live-call.svelte';

interface Kept {
  /** `at` names the question or step that has it open. */
  'breathing-timer': { at: string; timer?: Breathing };
  'contraction-timer': number[];
  'seizure-timer': Seizure;
  'rule-of-nines': { build?: Build; burned: string[] };
}

export function kept<Name extends keyof Kept>(call: LiveCall, name: Name): Kept[Name] | undefined {
  const draft = call.draft(`:${name}`);
  return draft === undefined ? undefined : JSON.parse(draft);
}

export function keep<Name extends keyof Kept>(call: LiveCall, name: Name, work?: Kept[Name]): void {
  call.setDraft(`:${name}`, work && JSON.stringify(work));
}

export function startedTimers(call: LiveCall): ToolName[] {
  return (['contraction-timer', 'seizure-timer'] as const).filter((name) => kept(call, name));
}
