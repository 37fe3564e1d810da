/** A slow tablet with the app and the empty page installed, and what is timed on it. */
import { CallTaker } from '../support/call-taker';
import { scratchFolder, startServer } from '../support/server';
import { startBaseline } from './baseline';

export async function slowPage(context) {
  const page = await context.newPage();
  const session = await context.newCDPSession(page);
  page.slowBy = (rate) => session.send('Emulation.setCPUThrottlingRate', { rate });
  await page.slowBy(4);
  return page;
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

  const isNewCall = (button) => button.textContent === 'New call';

  let tap, newCall, isUsable, isAsking;
  window.taps = [];
  addEventListener('click', ({ timeStamp }) => (tap = { timeStamp, words: words() }), true);
  new MutationObserver(() => {
    newCall ??= [...document.querySelectorAll('button')].find(isNewCall);
    if (newCall && !isUsable) {
      isUsable = true;
      afterPaint((now) => {
        window.usableAt = now;
        if (window.tapsAtOnce) newCall.click();
      });
    }
    if (words() && !isAsking) {
      isAsking = true;
      afterPaint((now) => (window.askedAt = now));
    }
    if (tap?.words && words() && words() !== tap.words) {
      const { timeStamp } = tap;
      tap = undefined;
      afterPaint((now) => window.taps.push(now - timeStamp));
    }
  }).observe(document, { childList: true, subtree: true, characterData: true });
}

/** A profile on disk, with both apps installed and both servers stopped. */
export async function offlineTablet(playwright, launchOptions) {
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

/** Copies the device's one finished call until there are this many, one every 50 minutes. */
export function multiplyCalls(page, count) {
  return page.evaluate(async (total) => {
    const result = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open('stayline'));
    const [line] = await result(database.transaction('calls').objectStore('calls').getAll());
    const all = await result(database.transaction('events').objectStore('events').getAll());
    const events = all.filter(({ call }) => call === line.id);

    for (let made = 0; made < total;) {
      const transaction = database.transaction(['calls', 'events', 'outbox'], 'readwrite');
      for (const end = made + 250; made < end; made++) {
        const [call, age] = [`past${made}`, (made + 1) * 3e6];
        transaction.objectStore('calls').put({ ...line, id: call, openedAt: line.openedAt - age });
        for (const event of events) {
          const at = event.at - age;
          transaction.objectStore('events').put({ ...event, call, at });
          transaction.objectStore('outbox').put({ call, seq: event.seq, writer: event.writer, at });
        }
      }
      await new Promise((resolve) => (transaction.oncomplete = resolve));
    }
    database.close();
  }, count);
}
