import { describe, expect, test } from 'vitest';
import type { Action } from '../../src/lib/call/events';
import { fitCase, type Case } from '../../src/lib/practice/call/case';
import { debrief } from '../../src/lib/practice/call/debrief';
import { drillFor } from '../../src/lib/practice/call/drill';
import { idealCall } from '../../src/lib/practice/call/ideal-call';
import type { Pack } from '../../src/lib/protocol/pack';
import { readCases } from '../../src/lib/server/practice-cases';
import { bundledPack } from '../support/packs';

const cases = readCases('protocols');
const openIses = bundledPack('open-ises');
const packs = [openIses, ...['new-jersey', 'singapore', 'harar'].map(bundledPack)];

function caseOn(pack: Pack, id: string): Case {
  const written = cases.find((one) => one.id === id);
  const practice = written && fitCase(pack, written);
  if (!practice) throw new Error(`${id} does not fit ${pack.id}`);
  return practice;
}

test('there are at least 30 cases, and each fact and step that they name is in some pack', () => {
  expect(cases.length).toBeGreaterThanOrEqual(30);
  const known = packs.flatMap(({ facts, scripts }) => [
    ...Object.keys(facts),
    ...Object.values(scripts).flatMap(({ id, steps }) =>
      Object.keys(steps).map((one) => `${id}.${one}`)
    )
  ]);
  const named = cases.flatMap(({ facts, steps }) => Object.keys({ ...facts, ...steps }));
  expect(named.filter((id) => !known.includes(id))).toEqual([]);
});

describe.each(packs)('on $id', (pack) => {
  test.each(cases)('the ideal call of $id reaches the level that the source gives', ({ id }) => {
    const practice = caseOn(pack, id);
    const result = debrief(practice, idealCall(practice).events);
    expect(result.level.given?.name).toBe(practice.expected?.level.name);
    expect(result.score).toBe(1);
  });

  test('the arrests, and no other cases, come to compressions', () => {
    const timed = cases.filter(({ id }) => {
      const practice = caseOn(pack, id);
      return debrief(practice, idealCall(practice).events).timings.length === 2;
    });
    const arrests = cases.filter(({ levels }) => /arrest/.test(levels.singapore?.[1] ?? ''));
    expect(timed.map(({ id }) => id)).toEqual(arrests.map(({ id }) => id));
  });

  test('every card has a drill that comes to it and can be taken without fault', () => {
    for (const card of pack.cards) {
      for (const turn of [0, 3, 5]) {
        const drill = drillFor(pack, card, turn);
        const { events, hearing } = idealCall(drill);
        expect.soft(hearing.state.course.cards.includes(card), `${card.id} ${turn}`).toBe(true);
        expect.soft(debrief(drill, events).score, `${card.id} ${turn}`).toBe(1);
      }
    }
  });
});

describe('the debrief', () => {
  function take(id: string, revise: (action: Action) => Action | undefined) {
    const practice = caseOn(openIses, id);
    return debrief(practice, idealCall(practice, revise).events);
  }
  const entering = (fact: string, value: string) => (action: Action) =>
    action.kind === 'answered' && action.fact === fact ? { ...action, value } : action;

  test('calls it under-triage when coffee grounds are not heard as blood', () => {
    const result = take('coffee-grounds', entering('vomit-blood', 'no'));
    expect(result.level.triage).toBe('under');
    expect(result.misread).toMatchObject([{ entered: 'No', right: 'Yes', page: { id: 'M1' } }]);
    expect(result.score).toBeLessThan(0.5);
  });

  test('calls it over-triage when a well patient is entered as sweating', () => {
    expect(take('young-chest-pain', entering('sweating', 'yes')).level.triage).toBe('over');
  });

  test('takes "none" as a fair reading of agonal gasps', () => {
    expect(take('agonal-breathing', entering('breathing', 'none')).score).toBe(1);
  });

  test('lists skipped instructions, and the questions of a call that is cut short', () => {
    const skipping = take('bad-back', (tap) =>
      tap.kind === 'said' ? { ...tap, skipped: true } : tap
    );
    expect(skipping.instructions.map(({ text }) => text).join()).toMatch(
      /rest in whatever position/
    );
    expect(skipping.questions).toEqual([]);

    const short = take('bad-back', (tap) => (tap.kind === 'card-chosen' ? undefined : tap));
    expect(short.card.isRight).toBe(false);
    expect(short.questions.map(({ text }) => text).join()).toMatch(/fainted/);
  });

  test('holds an arrest to 90 and 150 seconds, counted from a collapse in mid-call', () => {
    const practice = caseOn(openIses, 'chest-pain-collapse');
    const { events } = idealCall(practice);
    const arrest = events.findIndex(({ kind }) => kind === 'arrest');
    const late = events.map((event, at) => ({
      ...event,
      elapsed: at < arrest ? 200_000 : 300_000
    }));
    expect(debrief(practice, late).timings).toMatchObject([
      { took: 100_000, goal: 90_000, isMet: false },
      { took: 100_000, goal: 150_000, isMet: true }
    ]);
  });
});
