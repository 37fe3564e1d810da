import { resultOf, type Host, type Measurement } from '$lib/call/tools/host';
import { plainText } from '$lib/protocol/wording';
import type { Screen } from '../screen.svelte';

/** Puts the measurement on the call's record, and gives the answer or exit that it stands for. */
export function record(screen: Screen, host: Host, { amount, text }: Measurement): void {
  screen.call.record({ kind: 'measured', tool: host.tool.name, amount, text });
  const result = resultOf(host, amount);
  if (!result) return screen.moveOn();
  if ('exit' in result) return screen.take(result.exit);
  screen.call.setDraft(result.fact.id, undefined);
  screen.act({ kind: 'answered', fact: result.fact.id, value: result.value });
}

/** The button says which answer it will give. */
export function recordLabel(screen: Screen, host: Host, { amount }: Measurement): string {
  const result = resultOf(host, amount);
  return result ? `Record: ${plainText(result.label, screen.person)}` : 'Record';
}
