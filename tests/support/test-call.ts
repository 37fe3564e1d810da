import { nextStep } from '../../src/lib/call/next-step';
import { apply, blankCall } from '../../src/lib/call/replay';
import { sendAction } from '../../src/lib/call/sending';
import { readWritten, usualAnswer } from '../../src/lib/protocol/input/answer';

/** A call taken on the engine alone, one tap a second. */
export class TestCall {
  events = [];
  asked = [];

  constructor(pack) {
    this.pack = pack;
    this.state = blankCall(pack);
    this.tap({ kind: 'opened', pack: pack.id, hash: pack.hash });
  }

  get step() {
    return nextStep(this.state);
  }

  get level() {
    return this.state.priority?.level.name;
  }

  get code() {
    return this.state.priority?.code;
  }

  tap(action) {
    const seq = this.events.length;
    const event = {
      call: 'test',
      writer: 'a',
      seq,
      at: seq * 1000,
      elapsed: seq * 1000,
      ...action
    };
    this.events.push(event);
    this.state = apply(this.state, event);
    return this;
  }

  answer(answers) {
    for (const [fact, written] of Object.entries(answers)) {
      const reading = readWritten(this.pack.facts[fact], written);
      if (!reading.ok) throw new Error(reading.problem);
      this.tap({ kind: 'answered', fact, value: reading.value });
    }
    return this;
  }

  /** Answers each question as it comes, in the usual way unless told otherwise. */
  interview(answers = {}) {
    for (let step = this.step; ; step = this.step) {
      if (step.kind === 'confirm')
        this.tap({ kind: 'confirmed', fact: step.fact.id, confirmed: true });
      else if (step.kind === 'say' && !step.progress)
        this.tap({ kind: 'said', line: step.line.id, skipped: false });
      else if (step.kind !== 'ask') return this;
      else {
        const { id } = step.fact;
        this.asked.push(id);
        if (id in answers) this.answer({ [id]: answers[id] });
        else this.tap({ kind: 'answered', fact: id, value: usualAnswer(step.fact) });
      }
    }
  }

  choose(card) {
    return this.tap({ kind: 'card-chosen', card });
  }

  exit(exit) {
    const { script, step } = this.step;
    return this.tap({ kind: 'exit-taken', script: script.id, step: step.id, exit });
  }

  send() {
    return this.tap(sendAction(this.state));
  }

  back() {
    return this.tap({ kind: 'back' });
  }
}
