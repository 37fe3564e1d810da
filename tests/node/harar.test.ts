import { describe, expect, it } from 'vitest';
import { sendingOf } from '../../src/lib/call/sending';
import { bundledPack } from '../support/packs';
import { TestCall } from '../support/test-call';

const pack = bundledPack('harar');

/**
 * Each descriptor row of the source, with the crew that it names. A row's letter is its level.
 * Where the source prints two levels, 3 has both, and 4 and 7 take B.
 */
// prettier-ignore
const ROWS = {
  E1: { E1: 'either' },
  E2: { E1: 'either', D1: 'either' },
  E3: { E1: 'either', E2: 'either', A1: 'bls' },
  E4: { E1: 'either', D1: 'either', A1: 'bls' },
  E5: { E1: 'either', D1: 'either', A1: 'bls' },
  1: { D1: 'either', D2: 'either', C1: 'bls' },
  2: { D1: 'either', D2: 'either', D3: 'either', C1: 'bls', A1: 'bls' },
  3: { D1: 'als', D2: 'als', C1: 'als', C2: 'als', A1: 'bls', Omega1: 'none' },
  4: { D1: 'als', D2: 'als', D3: 'als', D4: 'als', B1: 'bls' },
  5: { D1: 'als', D2: 'als', C1: 'als' },
  6: { D1: 'als', D2: 'als', C1: 'als' },
  7: { D1: 'als', B1: 'bls' },
  8: { D1: 'als', D2: 'als', D3: 'als', D4: 'als', D5: 'als', C1: 'als', C2: 'als' },
  9: { D1: 'als', D2: 'als' },
  10: { D1: 'als', D2: 'als', C1: 'als', C2: 'als', A1: 'bls' },
  11: { C1: 'als', C2: 'als', A1: 'bls' },
  12: { D1: 'als', C1: 'als', A1: 'bls' },
  13: { D1: 'als', D2: 'als', D3: 'als' },
  14: { D1: 'als' },
  15: { D1: 'als', D2: 'als', D3: 'als', D4: 'als' },
  16: { D1: 'als', D2: 'als' }
};

/** The source's legend. */
const MODES = { E: 'siren', D: 'siren', C: 'siren', B: 'lights', A: 'lights', Omega: undefined };

const complaintCards = pack.cards.filter(({ id }) => id !== '37');

describe('the Harar pack', () => {
  it('has every card and level of the source, the transfer card and the added cards', () => {
    const added = ['allergy', 'birth', 'crash', 'fallback', 'injury', 'sugar', 'violence'];
    const cards = [...Object.keys(ROWS), '37', ...added];
    expect(pack.cards.map(({ id }) => id).sort()).toEqual(cards.sort());
    expect(pack.levels.map(({ name }) => name)).toEqual(Object.keys(MODES));
  });

  it.each(Object.entries(ROWS))('has each row of card %s, with its level and crew', (id, rows) => {
    const { determinants } = pack.cards.find((card) => card.id === id);
    const published = determinants
      .filter(({ code }) => !code.includes('X'))
      .map(({ code, level, response }) => [code, level, pack.responses[response].crew]);
    // Where either crew will do, ALS is preferred.
    const expected = Object.entries(rows).map(([row, crew]) => [
      `${id}-${row}`,
      row.slice(0, -1),
      crew === 'either' ? 'als' : crew
    ]);
    expect(published.sort()).toEqual(expected.sort());
  });

  it('drives to every determinant as the legend says for its level', () => {
    for (const { code, level, response } of [pack.entry, ...pack.cards].flatMap(
      ({ determinants }) => determinants
    )) {
      expect(pack.responses[response].mode, code).toBe(MODES[level]);
    }
  });

  it('never lists a BLS row above an ALS row of the same level', () => {
    for (const { id, determinants } of pack.cards) {
      for (const level of Object.keys(MODES)) {
        const crews = determinants
          .filter((determinant) => determinant.level === level)
          .map(({ response }) => pack.responses[response].crew);
        expect(crews, `${id}, level ${level}`).toEqual(crews.toSorted());
      }
    }
  });

  it.each([
    ['now', 'alone', 'D', 'als', undefined],
    ['now', 'larger', 'D', 'bls', undefined],
    ['half-hour', 'alone', 'C', 'als', 30],
    ['half-hour', 'larger', 'C', 'bls', 30],
    ['hour', 'alone', 'B', 'als', 60],
    ['hour', 'larger', 'B', 'bls', 60],
    ['later', 'alone', 'A', 'als', undefined],
    ['later', 'larger', 'A', 'bls', undefined]
  ])('gives a transfer (%s, %s) the level, crew and limit of Protocol 37', (when, from, ...due) => {
    const call = new TestCall(pack)
      .interview({ age: 60 })
      .choose('37')
      .interview({ 'transfer-within': when, 'sending-hospital': from });
    const { crew, withinMinutes } = call.state.priority.response;
    expect([call.level, crew, withinMinutes]).toEqual(due);
  });

  it.each([
    [{ incident: ['hanging'] }, 'now'],
    [{ patients: 'several' }, 'now'],
    [{ awake: 'no' }, 'now'],
    [{ awake: 'yes', breathing: 'none' }, 'now'],
    [{ awake: 'yes', breathing: 'abnormal' }, 'early']
  ])('sends at once, before any card, only where the entry says to: %j', (answers, sending) => {
    expect(sendingOf(new TestCall(pack).answer(answers).state)).toBe(sending);
  });

  it('sends no ambulance only after the call-taker confirms it', () => {
    const crewAfter = (answer) =>
      new TestCall(pack)
        .interview({ age: 30 })
        .choose('3')
        .interview({ 'burn-site': 'fingers', 'no-send': answer }).state.priority.response.crew;
    expect(['yes', 'no', 'unknown'].map(crewAfter)).toEqual(['none', 'bls', 'bls']);
  });

  it.each(complaintCards.map(({ id }) => id))('gives a drowsy patient D on card %s', (id) => {
    const call = new TestCall(pack).interview({ age: 8 }).choose(id).answer({ alert: 'no' });
    expect(call.level).toBe('D');
  });

  it.each(pack.cards.map(({ id }) => id))('goes from card %s to CPR on a collapse', (id) => {
    const call = new TestCall(pack)
      .interview({ age: 40 })
      .choose(id)
      .answer({ awake: 'no', breathing: 'abnormal' });
    expect([call.level, call.step.script.id]).toEqual(['E', 'cpr-adult']);
  });
});
