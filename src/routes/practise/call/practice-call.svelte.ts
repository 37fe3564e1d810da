/** A call on the real engine whose events stay in memory: not the journal, so not the outbox either. */
import type { CallEvent } from '$lib/call/events';
import { LiveCall, type CallStore } from '$lib/device/live-call.svelte';
import type { Pack } from '$lib/protocol/pack';

export class PracticeCall implements CallStore {
  events = $state.raw<CallEvent[]>([]);
  readonly call: LiveCall;

  constructor(pack: Pack) {
    this.call = new LiveCall('practice', pack, [], {}, this);
    this.call.record({ kind: 'opened', pack: pack.id, hash: pack.hash });
  }

  write({ event }: Parameters<CallStore['write']>[0]): void {
    if (event) this.events = [...this.events, event];
  }
}
