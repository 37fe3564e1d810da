import { rankOf } from '../protocol/lookup';
import type { Action } from './events';
import type { CallState } from './replay';

/**
 * `now`: the top level is reached, or the questions are done. `changed`: the crew was told another
 * level or response. `early`: help can go, but the questions have not earned a level yet.
 */
export type Sending = 'early' | 'now' | 'changed' | 'sent';

export function sendingOf({ pack, priority, course, log }: CallState): Sending {
  if (log.sent) {
    const { level, response = priority?.response?.label } = log.sent;
    return level === priority?.level.name && response === priority.response?.label
      ? 'sent'
      : 'changed';
  }
  const isSettled = course.finished || log.override !== undefined;
  const isUrgent = priority?.level === pack.levels[0] || priority?.level.sendAtOnce;
  return priority && (isSettled || isUrgent) ? 'now' : 'early';
}

/** Help that goes before the questions are done goes at the pack's unsettled level, or higher. */
export function sendAction(state: CallState): Extract<Action, { kind: 'sent' }> {
  const { pack, priority } = state;
  const level = priority?.level.name ?? pack.unsettled;
  const isTooLow =
    sendingOf(state) === 'early' && rankOf(pack, level) > rankOf(pack, pack.unsettled);
  if (isTooLow) return { kind: 'sent', level: pack.unsettled };
  return { kind: 'sent', level, response: priority?.response?.label };
}

/** The questions that are still to come could raise the level. */
export function isProvisional({ pack, priority, course, log }: CallState): boolean {
  return !course.finished && !log.closed && priority?.level !== pack.levels[0];
}
