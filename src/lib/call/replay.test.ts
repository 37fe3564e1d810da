import { describe, expect, it } from 'vitest';
import { bundledPack } from '../../../tests/support/packs';
import { TestCall } from '../../../tests/support/test-call';
import { findingsOf } from './findings';
import { replay } from './replay';
import { sendingOf } from './sending';
import { reportText, shortReport } from './short-report';
import { timelineOf } from './timeline';

const pack = bundledPack('open-ises');
const call = (answers = {}) => new TestCall(pack).interview({ age: 25, ...answers });
const chestPain = (answers = {}) => call(answers).choose('M5').interview(answers);
const end = (one, outcome) => one.tap({ kind: 'closed', outcome });

describe('the questions', () => {
  it('begin with the location and the number, each read back', () => {
    const one = new TestCall(pack).answer({ location: 'Mill Road' });
    expect(one.step).toMatchObject({ kind: 'confirm', fact: { id: 'location' } });
    one.tap({ kind: 'confirmed', fact: 'location', confirmed: true });
    expect(one.step).toMatchObject({ kind: 'ask', fact: { id: 'callback' } });
  });

  it('never ask a known fact again, across the entry, cards and jumps', () => {
    const answers = { 'chest-pain': 'yes' };
    const one = call().choose('M4').interview(answers).choose('M6').interview(answers);
    expect(one.state.course.cards.map(({ id }) => id)).toEqual(['M4', 'M5', 'M6']);
    expect(one.asked).toEqual([...new Set(one.asked)]);
  });

  it('ask about pregnancy of a woman or an unknown sex, and not of a man', () => {
    const asks = (sex) => call({ sex }).choose('M1').interview().asked.includes('pregnant');
    expect(['female', 'unknown', 'male'].map(asks)).toEqual([true, true, false]);
  });

  it('drop the follow-up of an answer that is corrected', () => {
    const one = chestPain({ drugs: 'yes', cocaine: 'yes' });
    expect(one.level).toBe('Red');
    one.answer({ drugs: 'no' });
    expect(one.level).toBe('Yellow');
    expect(findingsOf(one.state).map(({ fact }) => fact.id)).not.toContain('cocaine');
  });

  it('ask about breathing again when the patient stops responding', () => {
    const one = chestPain().answer({ awake: 'no' });
    expect(one.step.fact.id).toBe('breathing');
  });

  it('wait for the opening lines of a card that is picked early, then carry on', () => {
    const one = new TestCall(pack).choose('H5');
    expect(one.step).toMatchObject({ kind: 'say', line: { id: 'machines-off' } });
    one.tap({ kind: 'said', line: 'machines-off', skipped: false });
    expect(one.step).toMatchObject({ kind: 'ask', fact: { id: 'location' } });
  });
});

describe('the level', () => {
  it('says "send now" at the first Red answer, while the questions go on', () => {
    const one = call().choose('M5').answer({ alert: 'yes' });
    expect(sendingOf(one.state)).toBe('early');
    one.answer({ sweating: 'yes' });
    expect([one.level, sendingOf(one.state), one.step.kind]).toEqual(['Red', 'now', 'ask']);
    expect(one.state.priority.reasons).toMatchObject([{ causes: ['sweating'] }]);
  });

  it('is not low while a Red criterion is not ruled out', () => {
    const { priority } = chestPain({ drugs: 'unknown' }).state;
    expect(priority).toMatchObject({ code: 'M5-R4g', reasons: [{ certain: false }] });
  });

  it('does not fall when the card is changed', () => {
    expect(chestPain({ nausea: 'yes' }).choose('M12').interview().level).toBe('Red');
  });

  it('falls when a mistaken tap is taken back, but not once help is sent', () => {
    const mistaken = () => chestPain().answer({ nausea: 'yes' });
    expect(mistaken().back().level).toBe('Yellow');
    expect(mistaken().send().back().level).toBe('Red');
    expect(mistaken().send().answer({ nausea: 'no' }).level).toBe('Red');
  });

  it('holds a rise that came after help was sent', () => {
    const one = chestPain().send().answer({ nausea: 'yes' });
    expect(sendingOf(one.state)).toBe('changed');
    expect(one.back().level).toBe('Red');
  });

  it('asks for the crew to be told when the response changes at one level', () => {
    const one = new TestCall(bundledPack('singapore')).interview({ age: 40, awake: 'no' }).send();
    expect([one.level, sendingOf(one.state)]).toEqual(['P1+', 'sent']);
    const told = { ...one.events.at(-1), seq: one.events.length, response: 'Another response' };
    expect(sendingOf(one.tap(told).state)).toBe('changed');
  });

  it('falls by a recorded decision, and rises again on a new finding or an arrest', () => {
    const lowered = () =>
      chestPain({ nausea: 'yes' })
        .send()
        .tap({ kind: 'level-set', level: 'Yellow', reason: 'Doctor there' });
    expect(lowered().level).toBe('Yellow');
    expect(reportText(shortReport(lowered().state))).toContain('Doctor there');
    expect(lowered().answer({ sweating: 'yes' }).level).toBe('Red');
    expect(lowered().tap({ kind: 'arrest' }).code).toBe('ARREST');
  });

  it('is Red when help is sent, or the call ends, before the questions do', () => {
    expect(call().choose('M5').send().interview().level).toBe('Red');
    for (const outcome of ['cut-off', 'advice-only', 'sent']) {
      expect(end(call().choose('M5'), outcome).code).toBe('UNFINISHED');
    }
    expect(end(call(), 'false-call').level).toBeUndefined();
    expect(end(chestPain(), 'cut-off').level).toBe('Yellow');
  });
});

describe('an arrest', () => {
  it.each([
    ['11 months', 'I4', '30:2'],
    ['1', 'I3', '30:2'],
    ['11', 'I3', '30:2'],
    ['12', 'I2', 'continuous']
  ])('at age %s opens %s with the beat going', (age, number, beat) => {
    const one = call({ age, awake: 'no', breathing: 'abnormal' });
    expect([one.level, one.step.script.number, one.state.walk.beat]).toEqual(['Red', number, beat]);
  });

  it('asks for the age group when the age does not settle it', () => {
    expect(call({ age: '10-14' }).tap({ kind: 'arrest' }).step.kind).toBe('age-group');
  });

  it('changes script when the age is corrected', () => {
    const one = call().tap({ kind: 'arrest' }).exit('ready').answer({ age: '3 months' });
    expect(one.step.script.number).toBe('I4');
  });

  it('changes a paused script too', () => {
    const one = call()
      .tap({ kind: 'arrest' })
      .tap({ kind: 'script-left' })
      .answer({ age: '6 months' });
    expect(one.tap({ kind: 'script-resumed' }).step.script.number).toBe('I4');
  });

  it('is Red the second time too, though the first was overruled', () => {
    const one = call().tap({ kind: 'arrest' }).exit('already').exit('breathing').exit('steady');
    expect(one.tap({ kind: 'level-set', level: 'Yellow', reason: 'Only a faint' }).level).toBe(
      'Yellow'
    );
    expect(one.exit('stopped').level).toBe('Red');
  });

  it('tapped by mistake does not erase a level that was raised by hand', () => {
    const one = chestPain().tap({ kind: 'level-set', level: 'Red', reason: 'Sounds very ill' });
    expect(one.tap({ kind: 'arrest' }).back().level).toBe('Red');
  });

  it('keeps an address that was taken alongside when the call-taker goes back', () => {
    const one = new TestCall(pack).tap({ kind: 'arrest' }).answer({ age: 60 }).exit('ready');
    one.answer({ location: 'Mill Road' }).back();
    expect([one.step.step.id, one.state.course.known('location')]).toEqual([
      'position',
      'Mill Road'
    ]);
    expect(
      timelineOf(pack, one.events)
        .slice(-3)
        .map(({ undone }) => undone)
    ).toEqual([true, false, false]);
  });

  it('is undone whole by Back', () => {
    const one = chestPain();
    const { walk } = one.state;
    expect(one.tap({ kind: 'arrest' }).back().state.walk).toEqual(walk);
    expect(one.level).toBe('Yellow');
  });

  it('stays Red when breathing returns', () => {
    const one = call().tap({ kind: 'arrest' }).exit('already').exit('breathing').exit('steady');
    expect([one.code, one.state.walk.beat]).toEqual(['ARREST', 'off']);
  });

  it('keeps the beat while the call-taker steps out, and returns to the same step', () => {
    const one = call().tap({ kind: 'arrest' }).exit('ready').tap({ kind: 'script-left' });
    expect([one.step.kind, one.state.walk.beat]).toEqual(['ask', 'continuous']);
    expect(one.tap({ kind: 'script-resumed' }).step.step.id).toBe('hands');
  });

  it('stands down only on a confirmed death, which "Not breathing" overrules', () => {
    const found = { awake: 'no', breathing: 'none' };
    const dead = { 'death-sign': 'decomposed', 'withhold-cpr': 'yes' };
    const one = call(found).choose('M10').interview(dead);
    expect([one.level, one.state.walk.beat]).toEqual(['Yellow', 'off']);
    one.tap({ kind: 'arrest' });
    expect([one.level, one.state.walk.beat]).toEqual(['Red', 'continuous']);
    expect(call(found).send().choose('M10').interview(dead).level).toBe('Red');
  });

  it('asks who it is during a birth, and leaves the mother as she was if it is the baby', () => {
    const birth = () =>
      call({ sex: 'female' }).answer({ 'birth-under-way': 'yes' }).tap({ kind: 'arrest' });
    expect([birth().step.kind, birth().level]).toEqual(['which-patient', 'Red']);
    expect(birth().tap({ kind: 'arrest', patient: 'first' }).step.script.id).toBe('cpr-adult');
    const baby = birth().tap({ kind: 'arrest', patient: 'second' });
    expect([baby.step.script.id, baby.state.course.known('awake')]).toEqual(['newborn', 'yes']);
  });
});

describe('the record', () => {
  it('is the same in whatever order its events arrive, and with one of an unknown kind', () => {
    const one = chestPain({ nausea: 'yes' }).tap({ kind: 'from-the-future' }).send().back();
    const shuffled = replay(pack, one.events.toReversed());
    expect(shuffled.walk).toEqual(one.state.walk);
    expect(shortReport(shuffled)).toEqual(shortReport(one.state));
  });

  it('keeps a step that was taken back, and shows where the level moved', () => {
    const { events } = chestPain().answer({ nausea: 'yes' }).back();
    expect(timelineOf(pack, events).slice(-2)).toMatchObject([
      {
        text: 'Nausea or vomiting: Yes (corrected from No)',
        undone: true,
        change: { level: { name: 'Red' } }
      },
      { text: 'Went back', undone: false, change: { level: { name: 'Yellow' } } }
    ]);
  });

  it('tells the crew of dangers before the address, and of an address not read back', () => {
    const one = new TestCall(pack).answer({ location: 'Mill Road', weapon: 'yes' });
    one.tap({ kind: 'notified', agency: 'police', told: true });
    const report = reportText(shortReport(one.state));
    expect(report).toContain('Dangers: Weapon: Yes\nLocation: Mill Road (not confirmed)');
    expect(report).toContain('Also told: Police');
  });
});
