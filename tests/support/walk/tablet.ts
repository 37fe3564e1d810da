/** One paired tablet: the tab in use, what it shows, and every step that was taken on it. */
import { CallTaker } from '../call-taker';
import { breakableDisk } from '../disk';
import { pair } from '../paired';
import { hands, pliableTime } from './hands';

export const IN_CALL = { within: '[aria-label=Level]' };
export const NEW_CALL = { within: 'button', name: '^New call$' };
export const REPORT = { within: '[aria-label="Short report"]' };
export const rowOf = ({ id }) => ({ within: `a[href="/call/${id}"]` });
export const button = (name) => ({ within: 'button', name: `^${name}$` });

export class Tablet {
  steps = [];
  errors = [];
  /** How often each fault and each kind of move has been met. */
  met = {};
  #start = performance.now();

  constructor(context, dice) {
    Object.assign(this, { context, dice });
  }

  async pair(code) {
    for (const script of [breakableDisk, pliableTime, hands])
      await this.context.addInitScript(script);
    await this.openTab('/');
    await pair(this.taker, code);
    await this.taker.readyOffline();
    await this.see(NEW_CALL);
  }

  get taker() {
    return new CallTaker(this.page);
  }

  get isPhone() {
    return this.page.viewportSize().width < 760;
  }

  async openTab(path) {
    const size = this.page?.viewportSize();
    this.page = await this.context.newPage();
    this.page.on('dialog', (dialog) => dialog.accept());
    this.page.on('pageerror', (error) => this.errors.push(error.stack));
    this.page.on('requestfailed', (request) => {
      if (request.url().includes('/immutable/'))
        this.log(`failed: ${request.url()} ${request.failure().errorText}`);
    });
    if (size) await this.page.setViewportSize(size);
    await this.page.goto(path);
  }

  log(step) {
    this.steps.push(`${((performance.now() - this.#start) / 1000).toFixed(1)} s  ${step}`);
  }

  meet(kind) {
    this.log(`-- ${kind}`);
    this.met[kind] = (this.met[kind] ?? 0) + 1;
  }

  async see(target) {
    this.screen = await this.#do('see', target);
  }

  async visit(path, then) {
    this.screen = await this.#do('visit', { path, then });
  }

  async type(text) {
    this.log(`type ${JSON.stringify(text)}`);
    this.screen = await this.#do('type', text);
  }

  /** Any tap may be a double one. Returns the words that were tapped, and the screen they were on. */
  async tap(target, then = undefined) {
    const before = this.screen;
    const gap = this.dice.oneIn(10) ? this.dice.pick([40, 120, 250]) : undefined;
    if (gap) this.meet('double tap');
    const { label, screen } = await this.#do('tap', { target, gap, then });
    this.log(`tap "${label}" at "${before.words ?? before.path}", level ${screen.level}`);
    this.screen = screen;
    return { label, before };
  }

  #do(action, argument) {
    return this.page.evaluate(([name, given]) => window.hands[name](given), [action, argument]);
  }
}
