import { describe, expect, it } from 'vitest';
import { bundledPack } from '../../../../tests/support/packs';
import { TestCall } from '../../../../tests/support/test-call';
import { reportText, shortReport } from '../short-report';
import { timelineOf } from '../timeline';
import { AREAS, buildFor, measureBurns } from './burns';
import { hostsAtHand, resultOf } from './host';
import { measureStroke, partsToAsk } from './stroke';
import {
  asAnswered,
  measureBreathing,
  measureContractions,
  measureSeizure,
  outgrown,
  seizureFrom,
  withBreath,
  withContraction
} from './timers';

const pack = bundledPack('open-ises');
const hostOf = (id) => ({ tool: pack.facts[id].tool, fact: pack.facts[id] });
const answerTo = (id, { amount }) => resultOf(hostOf(id), amount)?.value;
const onCard = (card) => new TestCall(pack).interview({ age: 62 }).choose(card);

describe('the breathing timer', () => {
  const breathsAt = (...times) => times.reduce(withBreath, { started: 0, breaths: [] });

  it('finds ten seconds with no breath at all agonal, and not a moment less', () => {
    expect(measureBreathing(breathsAt(), 9999)).toBeUndefined();
    const measured = measureBreathing(breathsAt(), 10_000);
    expect(measured.text).toBe('No breath for 10 s: agonal');
    expect(answerTo('breathing', measured)).toBe('abnormal');
    expect(answerTo('breathing-after-seizure', measured)).toBe('no');
  });

  it('counts the ten seconds from the latest breath', () => {
    expect(measureBreathing(breathsAt(4000), 13_999)).toBeUndefined();
    expect(measureBreathing(breathsAt(4000), 14_000).isAgonal).toBe(true);
  });

  it('does not let later breaths hide a long gap', () => {
    expect(measureBreathing(breathsAt(1000, 12_000, 14_000), 14_000).isAgonal).toBe(true);
  });

  it('stops at four breaths, and never calls breathing normal from its rate', () => {
    const measured = measureBreathing(breathsAt(1000, 5000, 9500, 13_000), 60_000);
    expect(measured).toEqual({ amount: 4.5, text: 'Breaths 4, 4.5, 3.5 s apart', isAgonal: false });
    expect(answerTo('breathing', measured)).toBeUndefined();
  });

  it('takes a double tap as one breath, and a double tap on Start as none', () => {
    expect(breathsAt(200, 3000, 3300, 4000).breaths).toEqual([3000, 4000]);
  });
});

describe('the contraction timer', () => {
  it.each([
    [120, 'two'],
    [121, 'five'],
    [300, 'five'],
    [301, 'longer']
  ])('answers a latest gap of %i seconds with "%s"', (gap, answer) => {
    const measured = measureContractions([0, 600_000, 600_000 + gap * 1000]);
    expect(answerTo('labour-pain-gap', measured)).toBe(answer);
  });

  it('measures nothing from one contraction, even if it is tapped twice', () => {
    expect(measureContractions([5000, 5300].reduce(withContraction, []))).toBeUndefined();
  });

  it('takes the exit of a script step, but only one that is on offer', () => {
    const { tool, exits } = pack.scripts.childbirth.steps.gap;
    expect(resultOf({ tool, exits }, 1.5).exit.id).toBe('two');
    expect(resultOf({ tool, exits: exits.filter(({ id }) => id !== 'two') }, 1.5)).toBeUndefined();
  });
});

describe('the seizure timer', () => {
  const seizure = seizureFrom(4, 30_000);

  it('counts the time before the call, and speaks up at five minutes', () => {
    const host = hostOf('seizure-length');
    expect(outgrown(host, seizure, 89_999)).toBeUndefined();
    expect(outgrown(host, seizure, 90_000).value).toBe('long');
  });

  it('stops counting when the seizure stops', () => {
    const measured = measureSeizure({ ...seizure, stopped: 45_000 }, 600_000);
    expect(measured.text).toBe('Seizure stopped after 4 min 15 s');
    expect(answerTo('seizure-length', measured)).toBe('short');
  });

  it('stops when the card is told so, but not for an earlier seizure', () => {
    const call = onCard('M14').answer({ 'still-seizing': 'yes', 'seizure-stopped': 'yes' });
    const { elapsed } = call.events.at(-1);
    const stopOf = (began) => asAnswered({ began }, hostOf('seizure-length'), call.state).stopped;
    expect(stopOf(-60_000)).toBe(elapsed);
    expect(stopOf(elapsed + 1000)).toBeUndefined();
  });

  it('is at hand from the first question of its card, and stays while it runs', () => {
    const names = ({ state, step }, running) =>
      hostsAtHand(state, step, running).map(({ tool, fact }) => [tool.name, fact?.id]);
    expect(names(onCard('M14'), ['seizure-timer'])).toEqual([['seizure-timer', 'seizure-length']]);
    expect(names(onCard('M5'), [])).toEqual([]);
    expect(names(onCard('M5'), ['seizure-timer'])).toEqual([['seizure-timer', undefined]]);
  });
});

describe('the rule of nines', () => {
  it.each([
    ['head', 9, 18],
    ['left-arm', 9, 9],
    ['right-leg', 18, 13.5],
    ['upper|lower', 36, 36],
    ['groin', 1, 1],
    ['.', 100, 100]
  ])('counts %s as %d%% of an adult and %d%% of an infant', (parts, adult, infant) => {
    const burned = AREAS.filter(({ part }) => part.match(parts)).map(({ id }) => id);
    expect(measureBurns('adult', burned).amount).toBe(adult);
    expect(measureBurns('infant', burned).amount).toBe(infant);
  });

  it('uses the infant figure under one year', () => {
    const ages = [{ min: 0.9, max: 0.9 }, { min: 1, max: 1 }, null, undefined];
    expect(ages.map(buildFor)).toEqual(['infant', 'adult', 'adult', 'adult']);
  });

  it('counts a whole leg as a large burn, as the question does', () => {
    const leg = measureBurns('adult', ['front-left-leg', 'back-left-leg']);
    expect(answerTo('burn-size', leg)).toBe('large');
    expect(answerTo('burn-size', measureBurns('adult', ['front-upper', 'front-head']))).toBe(
      'small'
    );
  });

  it('gives a number fact the measurement itself, within its limits', () => {
    const fact = { id: 'area', type: 'number', unit: '%', min: 0, max: 50 };
    const host = { tool: { name: 'rule-of-nines', gives: [] }, fact };
    expect([13.5, 72].map((amount) => resultOf(host, amount).value)).toEqual([13.5, 50]);
  });
});

describe('the stroke check', () => {
  const { records } = pack.facts['face-droop'].tool;

  it('asks only what is not yet known', () => {
    const { state } = onCard('M16').answer({ 'one-sided-weakness': 'yes' });
    expect(partsToAsk(state, records).map(({ part }) => part)).toEqual([
      'face',
      'speech',
      'lastWell'
    ]);
  });

  it('does not take a sign that could not be checked as absent', () => {
    const answers = { 'face-droop': 'no', 'one-sided-weakness': 'no', 'speech-changed': 'unknown' };
    expect(measureStroke(onCard('M16').answer(answers).state.course.known, records)).toEqual({
      amount: 0,
      text: 'Stroke check: face normal, arm normal, speech not known',
      settles: false
    });
  });
});

it('every measurement is in the timeline, and the crew gets the latest from each tool', () => {
  const call = new TestCall(pack);
  const texts = ['Contractions 4 min apart', 'Contractions 2 min apart'];
  for (const text of texts)
    call.tap({ kind: 'measured', tool: 'contraction-timer', amount: 0, text });
  expect(timelineOf(pack, call.events).map(({ text }) => text)).toEqual(['Call opened', ...texts]);
  expect(reportText(shortReport(call.state))).toMatch(
    /^Measured: Contractions 2 min apart \(at 0:02 into the call\)$/m
  );
});
