/**
 * Both functions run in the page, before the app. A tap from there costs one round trip, which is
 * what makes a thousand calls practical.
 */

/**
 * The app's short waits can be hurried or stalled, and the wall clock can be wrong in every tab.
 * Playwright's clock replays each of its earlier calls on every load, so it cannot be wound per tap.
 */
export function pliableTime() {
  const SHORT_MS = 1000;
  const [set, clear, now] = [setTimeout, clearTimeout, Date.now].map((real) => real.bind(window));
  const pending = new Map();
  let stalledAfter = Infinity;

  window.setTimeout = (work, delay = 0) => {
    if (delay > SHORT_MS) return set(work, delay);
    const run = () => pending.delete(id) && work();
    const whenDue = () => (delay > stalledAfter ? set(whenDue, 20) : run());
    const id = set(whenDue, delay);
    pending.set(id, { delay, run });
    return id;
  };
  window.clearTimeout = (id) => {
    pending.delete(id);
    clear(id);
  };

  const skew = () => Number(localStorage.getItem('test.skew'));
  Date.now = () => now() + skew();

  window.time = {
    /** What taps are stamped with. */
    ofTaps: 0,
    pass(ms) {
      this.ofTaps += ms;
      for (const { delay, run } of [...pending.values()]) if (delay <= ms) run();
    },
    stallAfter: (ms) => (stalledAfter = ms),
    sleep: (ms) => new Promise((resolve) => set(resolve, ms)),
    jump: (ms) => localStorage.setItem('test.skew', skew() + ms)
  };
}

export function hands() {
  const PATIENCE_MS = 20_000;
  const BETWEEN_TAPS_MS = 1000;
  const { time } = window;

  const all = (selector) => [...document.querySelectorAll(selector)];
  const textOf = (element) => element?.textContent.replace(/\s+/g, ' ').trim();
  const texts = (selector) => all(selector).map(textOf);
  const fieldOf = () => document.querySelector('main form input, main textarea');

  async function find({ within, name = '', at = 0 }) {
    for (const start = performance.now(); performance.now() - start < PATIENCE_MS;) {
      const found = all(within).filter((element) => new RegExp(name).test(textOf(element)));
      if (found.length > 0) return found[at % found.length];
      await time.sleep(10);
    }
    throw new Error(`Nothing is "${name}" in ${within}. The page says: ${document.body.innerText}`);
  }

  function click(element, detail) {
    const event = new MouseEvent('click', { bubbles: true, cancelable: true, detail });
    element.dispatchEvent(Object.defineProperty(event, 'timeStamp', { value: time.ofTaps }));
  }

  /** The second tap lands on whatever is under the finger by then, however slow the machine is. */
  async function clickTwice(element, gap) {
    element.scrollIntoView({ block: 'nearest' });
    const { x, y, width, height } = element.getBoundingClientRect();
    time.stallAfter(gap);
    click(element, 1);
    await time.sleep(gap);
    time.pass(gap);
    const under = document.elementFromPoint(x + width / 2, y + height / 2);
    if (under) click(under, 2);
    time.stallAfter(Infinity);
  }

  function look() {
    const field = fieldOf();
    const level = textOf(document.querySelector('[aria-label=Level] strong'));
    return {
      path: location.pathname,
      text: textOf(document.querySelector('main')),
      words: textOf(document.querySelector('#words')),
      level: level?.replace(/(:| so far).*/, ''),
      field: field && { value: field.value, example: field.placeholder, keys: field.inputMode },
      answers: texts('main [aria-label=Answers] button'),
      ticks: texts('main [aria-label="Tick all that apply"] button'),
      ticked: texts('main [aria-label="Tick all that apply"] [aria-pressed=true]'),
      badge: texts('main .badge')[0],
      report: all('[aria-label="Short report"] dl > div').map((row) =>
        [...row.children].map(textOf)
      ),
      canGoBack: all('footer button:enabled').some((button) => textOf(button) === 'Back'),
      isUnsaved: texts('[role=alert]').some((alert) => alert.includes('Not saved'))
    };
  }

  window.hands = {
    async see(target) {
      await find(target);
      return look();
    },

    /** Nothing is hurried after the tap, so a fault can come before it has reached the disk. */
    async tap({ target, gap, then }) {
      await find(target);
      do {
        time.pass(BETWEEN_TAPS_MS);
        await time.sleep(0);
      } while (document.querySelector('.guard'));
      const element = await find(target);
      const label = textOf(element);
      if (gap) await clickTwice(element, gap);
      else click(element, 1);
      await (then ? find(then) : Promise.resolve());
      return { label, screen: look() };
    },

    async type(text) {
      Object.assign(fieldOf(), { value: text }).dispatchEvent(
        new Event('input', { bubbles: true })
      );
      await Promise.resolve();
      return look();
    },

    /** Follows a link within the app, so that the page and its memory stay. */
    async visit({ path, then }) {
      const link = document.body.appendChild(
        Object.assign(document.createElement('a'), { href: path })
      );
      link.click();
      link.remove();
      return this.see(then);
    }
  };
}
