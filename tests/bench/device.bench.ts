import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { CallTaker } from '../support/call-taker';
import { scratchFolder, startServer } from '../support/server';
import { startBaseline } from './baseline';
import { median, percentile, report } from './figures';

const STARTS = 15;
const CALLS = 6;

async function slowDown(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
}

/** Runs in the page. A message posted from a frame callback arrives once that frame is painted. */
function timePaints() {
  const afterPaint = (note) =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => note(performance.now());
      port2.postMessage(0);
    });
  const words = () => document.querySelector('#words')?.textContent;

  let tap;
  let isUsable = false;
  window.taps = [];
  addEventListener('click', ({ timeStamp }) => (tap = { timeStamp, words: words() }), true);
  new MutationObserver(() => {
    if (
      !isUsable &&
      [...document.querySelectorAll('button')].some((one) => one.textContent === 'New call')
    ) {
      isUsable = true;
      afterPaint((now) => (window.usableAt = now));
    }
    if (tap?.words && words() && words() !== tap.words) {
      const { timeStamp } = tap;
      tap = undefined;
      afterPaint((now) => window.taps.push(now - timeStamp));
    }
  }).observe(document, { childList: true, subtree: true, characterData: true });
}

/** A profile on disk, with both apps installed and both servers stopped. */
async function offlineTablet(playwright, launchOptions) {
  const [app, baseline] = [await startServer(), await startBaseline()];
  const context = await playwright.chromium.launchPersistentContext(scratchFolder(), launchOptions);
  await context.addInitScript(timePaints);
  const [page] = context.pages();
  await page.goto(baseline.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.goto(app.url);
  await new CallTaker(page).readyOffline();
  await page.goto('about:blank');
  await Promise.all([app.stop(), baseline.stop()]);
  return { context, app: app.url, baseline: baseline.url };
}

test('an offline start to a usable "New call"', async ({ playwright, launchOptions }) => {
  const tablet = await offlineTablet(playwright, launchOptions);
  const times = { app: [], baseline: [] };
  for (let start = 0; start < STARTS; start++) {
    for (const name of ['baseline', 'app']) {
      const page = await tablet.context.newPage();
      await slowDown(page);
      await page.goto(tablet[name]);
      await page.waitForTimeout(1500);
      times[name].push(await (await page.waitForFunction(() => window.usableAt)).jsonValue());
      await page.close();
    }
  }
  const [app, baseline] = [median(times.app), median(times.baseline)];
  const detail = `${Math.round(app)} ms against ${Math.round(baseline)} ms`;
  report('Offline start', app / baseline, 'times the empty page', { atMost: 2 }, detail);
  await tablet.context.close();
});

test('a tap paints the next question', async ({ playwright, launchOptions }) => {
  const tablet = await offlineTablet(playwright, launchOptions);
  const page = await tablet.context.newPage();
  await slowDown(page);
  await page.goto(tablet.app);
  const taker = new CallTaker(page);
  for (let call = 0; call < CALLS; call++) {
    await taker.entry();
    await taker.tap(/M5 Chest pain/, 'Yes');
    await taker.answerNoUntil(/Short report/);
    await taker.tap('Not breathing', 'On their back', 'Hands in place', 'Pushing');
    await taker.end('Help sent');
  }
  const taps = await page.evaluate(() => window.taps);
  expect(taps.length).toBeGreaterThan(100);
  const detail = `median ${Math.round(median(taps))} ms, ${taps.length} taps`;
  report('Tap to paint, 95th percentile', percentile(taps, 0.95), 'ms', { atMost: 50 }, detail);
  await tablet.context.close();
});

test('the JavaScript on the call path', async ({ browser }) => {
  const server = await startServer();
  const page = await browser.newPage();
  const paths = new Set();
  page.on('request', (request) => paths.add(new URL(request.url()).pathname));
  await page.goto(server.url);
  const taker = new CallTaker(page);
  await taker.entry();
  await taker.tap(/M5 Chest pain/, 'Not breathing');
  await taker.end('Help sent');
  await server.stop();

  const manifest = JSON.parse(
    readFileSync('.svelte-kit/output/client/.vite/manifest.json', 'utf8')
  );
  const packs = Object.entries(manifest).flatMap(([name, { file }]) =>
    name.includes('virtual:pack/') ? `/${file}` : []
  );
  const scripts = [...paths, '/service-worker.js'].filter(
    (path) => path.endsWith('.js') && !packs.includes(path)
  );
  const bytes = [...new Set(scripts)].reduce(
    (sum, path) => sum + gzipSync(readFileSync(`build/client${path}`)).length,
    0
  );
  report(
    'Call path, packs aside',
    bytes / 1000,
    'KB gzipped',
    { atMost: 150 },
    `${scripts.length} files`
  );
});
