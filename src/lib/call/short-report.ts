/** What the crew needs, in the order they need it: level, dangers, place, patient. */
import { formatElapsed } from '../basics/time';
import { cardName } from '../protocol/card-name';
import { own } from '../protocol/lookup';
import { CORE_FACTS, type Fact, type Milestone } from '../protocol/pack';
import {
  describePatient,
  findingsOf,
  passedOnDangers,
  typedAnswer,
  type Finding
} from './findings';
import { MILESTONE_LABELS } from './milestones';
import type { CallState } from './replay';
import { describeResponse } from './response';
import { isProvisional } from './sending';
import type { Match } from './triage';

export interface ReportRow {
  heading: string;
  text: string;
}

/** These can happen more than once, and the crew needs each. */
const REPEATABLE: Milestone[] = [
  'shock-given',
  'naloxone-given',
  'auto-injector-given',
  'baby-born'
];

export function describeReason({ certain, label }: Match): string {
  return certain ? label : `Not ruled out: ${label}`;
}

/** `clock` turns UTC milliseconds into a time of day. Without it, times count from the call's start. */
export function shortReport(state: CallState, clock?: (at: number) => string): ReportRow[] {
  const { pack, priority, course, log, walk } = state;
  const findings = findingsOf(state).filter(({ fact }) => !(fact.id in CORE_FACTS));

  function describe({ fact, text, value, at }: Finding): string {
    const isRecent = fact.type === 'time' && typeof value === 'number' && value < 1440;
    return `${fact.label}: ${isRecent && clock ? `${text} (${clock(at - value * 60_000)})` : text}`;
  }

  // Positive findings come first. A description that was skipped says nothing, so it is left out.
  function section(name: Fact['report']): string {
    const rows = findings.filter(
      ({ fact, value }) => fact.report === name && !(fact.type === 'text' && value === null)
    );
    return [...rows.filter(({ usual }) => !usual), ...rows.filter(({ usual }) => usual)]
      .map(describe)
      .join('. ');
  }

  function readBack(fact: 'location' | 'callback'): string {
    const text = typedAnswer(state, fact);
    return !text ? 'Not known' : walk.answers[fact]?.confirmed ? text : `${text} (not confirmed)`;
  }

  const timeOf = ({ at, elapsed }: { at: number; elapsed: number }) =>
    clock ? clock(at) : `${formatElapsed(elapsed)} into the call`;

  const care = walk.milestones
    .filter(
      ({ milestone }, at, all) =>
        REPEATABLE.includes(milestone) || all.findIndex((one) => one.milestone === milestone) === at
    )
    .map((reached) => `${MILESTONE_LABELS[reached.milestone]} at ${timeOf(reached)}`);
  const cards = [...new Set([course.primary, ...course.cards])].flatMap((card) =>
    card ? cardName(card) : []
  );
  const level =
    priority && `${priority.level.name}${isProvisional(state) ? ' so far' : ''} (${priority.code})`;

  const dangers = [...passedOnDangers(state), section('danger')];

  const rows: [string, string | undefined][] = [
    ['Level', level ?? 'None yet'],
    ['Response', priority?.response && describeResponse(priority.response)],
    ['Why', priority?.reasons.map(describeReason).join('; ')],
    ['Dangers', dangers.filter(Boolean).join('. ') || 'None reported'],
    ['Location', readBack('location')],
    ['Callback', readBack('callback')],
    ['Patient', describePatient(state) || 'Not known'],
    ['Complaint', cards.join('; ')],
    ['Caller said', typedAnswer(state, 'complaint')],
    ['Findings', section('symptom')],
    ['Measured', log.measured.map((one) => `${one.text} (at ${timeOf(one)})`).join('. ')],
    ['History', section('history')],
    ['Scene', section('scene')],
    ['Care given', care.join('. ')],
    ['Also told', log.notified.map((id) => own(pack.agencies, id) ?? id).join(', ')],
    ['Notes', log.notes.map(({ text }) => text).join(' / ')]
  ];
  return rows.flatMap(([heading, text]) => (text ? [{ heading, text }] : []));
}

export function reportText(rows: ReportRow[]): string {
  return rows.map(({ heading, text }) => `${heading}: ${text}`).join('\n');
}
