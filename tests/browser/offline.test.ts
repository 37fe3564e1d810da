import { expect, test } from '@playwright/test';
import { CallTaker } from '../support/call-taker';
import { INSTALLED } from '../support/fixtures';
import { fetchUpdate, nextVersion } from '../support/next-version';
import { startServer } from '../support/server';

let server;
test.beforeEach(async () => (server = await startServer()));
test.afterEach(() => server.stop());

async function install(page) {
  const taker = new CallTaker(page);
  await page.goto(server.url);
  await taker.readyOffline();
  return taker;
}

test.use(INSTALLED);

test('every route starts cold with the server stopped', async ({ context, page }) => {
  const taker = await install(page);
  await taker.tap('New call');
  await taker.type('Location', 'Mill Road');
  await taker.tap('Hold');
  await expect.poll(() => taker.stored('calls')).toMatchObject([{ status: 'held' }]);
  const [{ id }] = await taker.stored('calls');
  await page.close();
  await server.stop();

  for (const [path, text] of [
    ['/', 'New call'],
    ['/history', 'Mill Road'],
    [`/history/${id}`, 'Timeline'],
    ['/settings', 'Not paired'],
    ['/pair', 'Pairing code'],
    ['/duty', 'PINs are for'],
    ['/setup', 'one-time link'],
    ['/centre/people', 'Sign in'],
    ['/look-up', 'Questions for every caller'],
    ['/practise', 'Due next'],
    ['/practise/cases', 'Choose a caller'],
    ['/practise/call?card=M5', 'you need help'],
    ['/practise/scene', 'A man collapses'],
    ['/practise/compressions', 'not depth'],
    ['/practise/record', 'Nothing has been practised'],
    ['/metronome', '30:2 with breaths'],
    ['/readiness', 'Offline copy: yes'],
    [`/call/${id}`, 'I have you at Mill Road'],
    ['/call/another', 'not on this device'],
    ['/nowhere', 'nothing at this address']
  ]) {
    const cold = await context.newPage();
    await cold.goto(server.url + path);
    await expect(cold.getByRole('main')).toContainText(text);
    await cold.close();
  }
});

test('"Ready offline" goes when a file is evicted, and returns once it is fetched again', async ({
  page
}) => {
  await install(page);
  await server.stop();
  await page.evaluate(async () => {
    const cache = await caches.open((await caches.keys())[0]);
    await cache.delete((await cache.keys()).find(({ url }) => url.includes('icon-512')));
  });
  await page.reload();
  await page.getByRole('link', { name: 'Needs a network' }).click();

  server = await startServer({ port: server.port });
  await page.getByRole('button', { name: 'Check again' }).click();
  await expect(page.getByRole('heading', { name: 'Offline copy: yes' })).toBeVisible();
});

test('a call whose screen fails to load is kept, and opens on a reload', async ({ page }) => {
  const taker = await install(page);
  await server.stop();
  await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
  await page.evaluate(async () => {
    const cache = await caches.open((await caches.keys())[0]);
    for (const file of await cache.keys()) {
      const text = await (await cache.match(file)).text();
      if (text.includes('Continue it here')) await cache.delete(file);
    }
  });
  await page.goto(server.url);

  // It reloads by itself once, and then leaves it to the call-taker.
  let loads = 0;
  page.on('load', () => loads++);
  await taker.tap('New call');
  await expect.poll(() => loads).toBe(1);
  await expect(page.getByRole('heading', { name: 'This screen failed' })).toBeVisible();
  server = await startServer({ port: server.port });
  expect(loads).toBe(1);
  await taker.tap('Try again');
  await expect(taker.words).toBeVisible();
  await expect.poll(() => taker.stored('events')).toMatchObject([{ kind: 'opened' }]);
});

test('an update waits until no tab has a call, and old calls keep their own pack', async ({
  context,
  page
}) => {
  const taker = await install(page);
  const idle = new CallTaker(await context.newPage());
  await idle.page.goto(server.url);
  await idle.readyOffline();
  await taker.tap('New call');
  await taker.type('Location', 'Mill Road');
  await page.evaluate(() => (window.isSamePage = true));
  await expect.poll(() => taker.stored('packs')).toHaveLength(1);
  const [{ hash }] = await taker.stored('packs');

  await server.stop();
  const root = nextVersion((code) =>
    code
      .replaceAll(hash, 'f'.repeat(hash.length))
      .replace('can I call you back on', 'is best for a call back')
  );
  server = await startServer({ port: server.port, root });
  await fetchUpdate(page);
  await expect(idle.page.getByRole('region', { name: 'Open calls' })).toContainText('Mill Road');
  await expect(idle.button('Update now')).toBeHidden();
  await expect(taker.button('Update now')).toBeHidden();

  await taker.tap('Yes');
  await expect(taker.words).toContainText('can I call you back on');
  await taker.end('Cut off');
  expect(await page.evaluate(() => window.isSamePage)).toBe(true);
  await expect(idle.button('Update now')).toBeVisible();
  await Promise.all([page.waitForEvent('load'), taker.tap('Update now')]);

  await taker.tap('New call', 'Not known');
  await expect(taker.words).toContainText('is best for a call back');
  await taker.end('False call');
  await page.getByRole('link', { name: 'History' }).click();
  await page.getByRole('link', { name: /Mill Road/ }).click();
  await expect(page.getByRole('region', { name: 'Timeline' })).toContainText('Location confirmed');
  expect(await taker.stored('packs')).toHaveLength(2);
});

test('the install prompt is offered when the browser has one', async ({ page }) => {
  const taker = await install(page);
  await page.evaluate(() => {
    const prompt = async () => (window.wasPrompted = true);
    dispatchEvent(Object.assign(new Event('beforeinstallprompt'), { prompt }));
  });
  await taker.tap('Install');
  expect(await page.evaluate(() => window.wasPrompted)).toBe(true);
});

test('over plain HTTP a call works and is kept, and the app says what is missing', async ({
  playwright,
  launchOptions
}) => {
  const args = [
    ...launchOptions.args,
    '--host-resolver-rules=MAP centre.test 127.0.0.1',
    '--no-proxy-server'
  ];
  const browser = await playwright.chromium.launch({ ...launchOptions, args });
  const page = await browser.newPage();
  const taker = new CallTaker(page);
  await page.goto(`http://centre.test:${server.port}`);
  expect(await page.evaluate(() => isSecureContext)).toBe(false);

  await taker.entry();
  await taker.tap(/M5 Chest pain/, 'Report', 'Copy');
  await expect(page.getByText('Copied.')).toBeVisible();
  await page.reload();
  await expect(taker.level).toContainText('Red: send now');
  await taker.end('Help sent');
  await page.getByRole('link', { name: 'Needs a network' }).click();
  await expect(page.getByRole('region', { name: 'Secure address' })).toContainText('over HTTPS');
  await browser.close();
});
