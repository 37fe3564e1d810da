/** Holds the device and the server to what was tapped, and to what the screen showed. */
import { expect } from '@playwright/test';
import { OUTCOME_LABELS } from '../../../src/lib/call/outcomes';
import { inOrder, replay } from '../../../src/lib/call/replay';
import { shortReport } from '../../../src/lib/call/short-report';
import { summarise } from '../../../src/lib/call/summary';
import { isRecord } from '../../../src/lib/sync/names';
import { SETTINGS } from '../centre';
import { syncLine } from '../paired';

const AGO = { 0: 'just now', 15: '15 min ago', 30: '30 min ago', 60: '1 h ago', 180: '3 h ago' };
const clock = new Intl.DateTimeFormat('en-GB', { timeStyle: 'short', timeZone: SETTINGS.timeZone });
const spaced = (text) => text.replace(/\s+/g, ' ').trim();

/** A pack's words, as a pattern that takes any pronoun. */
function pattern(words) {
  const literal = (part) => part.replace(/[$()+.?[\\\]^|]/g, '\\$&');
  return spaced(words.replaceAll('*', ''))
    .split(/\{[^}]*\}/)
    .map(literal)
    .join('.*');
}

function labelOf(fact, value) {
  if (value === null) return 'Not known';
  if (Array.isArray(value)) return value.length === 0 ? 'None of these' : value.join();
  if (fact.type === 'age') return value.label;
  if (fact.type === 'time') return AGO[value];
  return fact.options?.find(({ id }) => id === value)?.label ?? value;
}

/** The words on the button that makes this event. */
function buttonFor(pack, event) {
  switch (event.kind) {
    case 'answered':
      return labelOf(pack.facts[event.fact], event.value);
    case 'confirmed':
      return event.confirmed ? 'Yes' : 'Not sure';
    case 'said':
      return event.skipped ? 'Skip' : 'Said';
    case 'card-chosen':
      return `{number}${pack.cards.find(({ id }) => id === event.card).title}`;
    case 'exit-taken': {
      const { steps, anytime } = pack.scripts[event.script];
      const { exits } = Object.values(steps).find(({ id }) => id === event.step);
      return [...exits, ...anytime].find(({ id }) => id === event.exit).label;
    }
    case 'arrest':
      return event.patient ? '{patient}' : 'Not breathing';
    case 'back':
      return 'Back';
    case 'unit-sent':
      return event.unit.name;
    case 'closed':
      return OUTCOME_LABELS[event.outcome];
    default:
      return `nothing that makes "${event.kind}"`;
  }
}

function typedFor(pack, { kind, text, fact, value }) {
  if (kind === 'noted') return text;
  if (pack.facts[fact].type === 'time') return `${value} min`;
  return String(value?.label ?? value);
}

function expectTap(pack, tap, event, where) {
  const fact = pack.facts[event.fact];
  if (tap.kind) expect(event.kind, where).toBe(tap.kind);
  if (tap.label)
    expect(tap.label, where).toMatch(new RegExp(`^${pattern(buttonFor(pack, event))}$`, 'i'));
  if (tap.typed) expect(typedFor(pack, event), where).toBe(tap.typed);
  if (tap.ticked) expect(event.value, where).toHaveLength(tap.ticked.length);
  // Before CPR, the age is asked for in other words.
  if (event.kind === 'answered' && !(fact.id === 'age' && tap.asked.includes('a baby?')))
    expect(tap.asked, where).toMatch(
      new RegExp(pattern(fact.ask ?? fact.prompt ?? fact.label), 'i')
    );
}

/** One event for each tap, in order, and no other. */
function expectCall({ id, taps, reports }, pack, events) {
  // "Sent" only ever comes along with a unit, or with an outcome.
  const tapped = events.filter(({ kind }) => kind !== 'sent');
  const stateAfter = (count) =>
    replay(pack, events.slice(0, events.indexOf(tapped[count - 1]) + 1));

  for (const [at, tap] of taps.entries()) {
    const where = `call ${id}: ${JSON.stringify({ tap, event: tapped[at] })}`;
    expect(tapped[at], where).toBeDefined();
    expectTap(pack, tap, tapped[at], where);
    const level = stateAfter(at + 1).priority?.level.name ?? 'No level yet';
    if (tap.level) expect(level, where).toBe(tap.level);
  }
  expect(tapped.slice(taps.length), `call ${id}: events that nobody tapped`).toEqual([]);
  expect(events.map(({ seq }) => seq)).toEqual([...events.keys()]);
  const times = events.map(({ elapsed }) => elapsed);
  expect(times, `call ${id}: its time runs forwards`).toEqual(times.toSorted((a, b) => a - b));

  for (const { taps: count, rows } of reports) {
    const stored = shortReport(stateAfter(count), clock.format);
    expect(rows).toEqual(stored.map(({ heading, text }) => [heading, spaced(text)]));
  }
}

/** Needs every call to have ended, and the disk and the network to work. Returns the packs used. */
export async function audit(tablet, calls, askServer) {
  const { taker } = tablet;
  await expect(syncLine(taker)).toContainText('All synced', { timeout: 40_000 });
  const spills = () => Object.keys(localStorage).filter((key) => key.includes('unsaved'));
  await expect.poll(() => tablet.page.evaluate(spills)).toEqual([]);
  await expect.poll(() => taker.stored('outbox'), { timeout: 40_000 }).toEqual([]);
  expect(await taker.stored('setAside')).toEqual([]);
  expect(await taker.stored('drafts')).toEqual([]);

  const stored = (await taker.stored('events')).filter(({ call }) => !isRecord(call));
  const lines = await taker.stored('calls');
  expect(lines.map(({ id }) => id).sort()).toEqual(calls.map(({ id }) => id).sort());

  const packs = new Set();
  const levels = {};
  for (const call of calls) {
    const { pack, events } = await askServer(`/calls/${call.id}`);
    const own = inOrder(stored.filter((event) => event.call === call.id));
    expect(inOrder(events), `call ${call.id} on the server`).toEqual(own);
    expectCall(call, pack, own);

    const state = replay(pack, own);
    const { status, outcome, level, location, words } = summarise(call.id, state, 0);
    const line = { level: undefined, ...lines.find(({ id }) => id === call.id) };
    expect(line).toMatchObject({ status, outcome, level, location, words });
    // The centre's report leaves false calls out of its levels.
    const name = state.priority?.level.name ?? 'Not known';
    if (outcome !== 'false-call') levels[name] = (levels[name] ?? 0) + 1;
    packs.add(pack.id);
  }

  const day = (days) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);
  const { counts } = await askServer(`/report?from=${day(-30)}&to=${day(30)}`);
  expect(Object.fromEntries((counts.level ?? []).filter(([, count]) => count > 0))).toEqual(levels);
  expect(tablet.errors).toEqual([]);
  return [...packs];
}
