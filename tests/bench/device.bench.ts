import { expect, test } from '@playwright/test';
import { CallTaker } from '../support/call-taker';
import { startServer } from '../support/server';
import { median, percentile, report } from './figures';
import { multiplyCalls, offlineTablet, slowPage } from './tablet';

const STARTS = 11;
const CALLS = 4;
const RATIO = { atMost: 1.5 };

function compare(name, { app, baseline }) {
  const [ours, theirs] = [median(app), median(baseline)];
  const detail = `${Math.round(ours)} ms against ${Math.round(theirs)} ms`;
  report(name, ours / theirs, 'times the empty page', RATIO, detail);
}

async function timeStarts(tablet) {
  const times = { app: [], baseline: [] };
  for (let start = 0; start < STARTS; start++) {
    for (const name of ['baseline', 'app']) {
      const page = await slowPage(tablet.context);
      await page.goto(tablet[name]);
      await page.waitForTimeout(1200);
      times[name].push(await (await page.waitForFunction(() => window.usableAt)).jsonValue());
      await page.close();
    }
  }
  return times;
}

/** Playwright's own checks would run in the page, in the middle of the tap that is being timed. */
async function tapUnwatched(button) {
  await button.waitFor();
  await button.click({ force: true });
  await button.page().waitForTimeout(400);
}

class TimedTaker extends CallTaker {
  async tap(...names) {
    for (const name of names) {
      await this.settled();
      await tapUnwatched(this.button(name).first());
    }
  }
}

/** By turns, as the machine's speed drifts. A slowed page keeps a core busy, even while idle. */
async function timeTaps(tablet) {
  const work = {
    async baseline(page) {
      for (let tap = 0; tap < 20; tap++) await tapUnwatched(page.getByRole('button'));
    },
    async app(page) {
      const taker = new TimedTaker(page);
      await taker.entry();
      await taker.tap(/M5 Chest pain/, 'Yes');
      await taker.answerNoUntil(/Short report/);
      await taker.tap('Not breathing', 'On their back', 'Hands in place', 'Pushing');
      await taker.end('Help sent');
    }
  };
  const pages = {};
  for (const name of Object.keys(work)) {
    pages[name] = await slowPage(tablet.context);
    await pages[name].goto(tablet[name]);
    await pages[name].slowBy(1);
  }
  for (let call = 0; call < CALLS; call++) {
    for (const [name, page] of Object.entries(pages)) {
      await page.slowBy(4);
      await work[name](page);
      await page.slowBy(1);
    }
  }
  const times = {};
  for (const [name, page] of Object.entries(pages)) {
    times[name] = await page.evaluate(() => window.taps);
    expect(times[name].length).toBeGreaterThanOrEqual(CALLS * 20);
    await page.close();
  }
  return times;
}

/** Home paints before its pack has loaded, so this shows what a tap at that instant waits for. */
async function timeFirstQuestion(tablet) {
  const times = [];
  for (let start = 0; start < 5; start++) {
    const page = await slowPage(tablet.context);
    await page.addInitScript(() => (window.tapsAtOnce = true));
    await page.goto(tablet.app);
    await page.waitForTimeout(2000);
    times.push(await (await page.waitForFunction(() => window.askedAt)).jsonValue());
    await new CallTaker(page).end('False call');
    await page.close();
  }
  return median(times);
}

test('starting and tapping, on a new tablet and on one with 10,000 calls', async ({
  playwright,
  launchOptions
}) => {
  test.setTimeout(1_200_000);
  const tablet = await offlineTablet(playwright, launchOptions);
  async function measure(when) {
    compare(`Offline start, ${when}`, await timeStarts(tablet));
    const taps = await timeTaps(tablet);
    compare(`Tap to next question, ${when}`, taps);
    const [ours, theirs] = [taps.app, taps.baseline].map((times) => percentile(times, 0.95));
    const detail = `the empty page takes ${Math.round(theirs)} ms`;
    report(`The same, 95th percentile of ${taps.app.length}`, ours, 'ms', { atMost: 50 }, detail);
  }
  await measure('new');

  const page = await tablet.context.newPage();
  await page.goto(tablet.app);
  await multiplyCalls(page, 10_000);
  await page.reload();
  await expect(page.getByText(/10,0\d\d calls not synced/)).toBeVisible();
  await page.close();
  await measure('10,000 calls');
  const firstQuestion = Math.round(await timeFirstQuestion(tablet));
  console.log(`    Start to the first question, tapping at once: ${firstQuestion} ms`);
  await tablet.context.close();
});

/** Runs in the page: whole calls through the real screen, each with an address and a start of CPR. */
async function takeCalls(count) {
  async function find(look) {
    for (let found; ; await new Promise((resolve) => setTimeout(resolve)))
      if ((found = look())) return found;
  }
  async function tap(words) {
    const fits = (button) => button.textContent.replace(/^\s*\d?\s*/, '').startsWith(words);
    const ready = () =>
      !document.querySelector('.guard') && [...document.querySelectorAll('button')].find(fits);
    (await find(ready)).click();
    await Promise.resolve();
  }
  for (let call = 0; call < count; call++) {
    await tap('New call');
    const field = await find(() => document.querySelector('main input'));
    field.value = `${call} Mill Road`;
    field.dispatchEvent(new Event('input', { bubbles: true }));
    for (const words of [
      'Next',
      'Yes',
      'Not breathing',
      'Adult',
      'On their back',
      'End call',
      'Help sent'
    ])
      await tap(words);
  }
  await find(() => location.pathname === '/');
}

test('memory over 500 calls without a reload', async ({ page }) => {
  const server = await startServer();
  // The pause that guards against a double tap would add twenty minutes, and holds no memory.
  await page.addInitScript(() => {
    const wait = setTimeout;
    window.setTimeout = (work, delay, ...rest) => wait(work, delay === 350 ? 0 : delay, ...rest);
  });
  await page.goto(server.url);
  await new CallTaker(page).readyOffline();
  const session = await page.context().newCDPSession(page);
  async function after(calls) {
    await page.evaluate(takeCalls, calls);
    await page.waitForTimeout(1000);
    for (let round = 0; round < 3; round++) await session.send('HeapProfiler.collectGarbage');
    return {
      ...(await session.send('Runtime.getHeapUsage')),
      ...(await session.send('Memory.getDOMCounters'))
    };
  }

  const [warm, last] = [await after(100), await after(400)];
  await expect(page.getByText('500 calls not synced')).toBeVisible();
  const megabytes = ({ usedSize }) => (usedSize / 1e6).toFixed(1);
  report(
    'Heap, call 500 against call 100',
    last.usedSize / warm.usedSize,
    'times',
    { atMost: 1.1 },
    `${megabytes(warm)} to ${megabytes(last)} MB`
  );
  report('Page nodes, the same', last.nodes / warm.nodes, 'times', { atMost: 1.1 });
  report('Listeners, the same', last.jsEventListeners / warm.jsEventListeners, 'times', {
    atMost: 1.1
  });
  await server.stop();
});
