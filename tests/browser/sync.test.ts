import { readFileSync } from 'node:fs';
import { packHashOf } from '../../src/lib/protocol/hash';
import { ADMINISTRATOR, TestCentre } from '../support/centre';
import { expectUsable } from '../support/layout';
import {
  expect,
  follow,
  givePin,
  onDuty,
  pair,
  syncLine,
  test,
  INSTALLED
} from '../support/paired';

async function shortCall(taker, location) {
  await taker.tap('New call');
  await taker.type('Location', location);
  await taker.end('Cut off');
}

test('a call taken offline on one browser appears on the other after reconnecting', async ({
  server,
  device,
  playwright,
  launchOptions
}) => {
  const centre = await TestCentre.at(server);
  const otherBrowser = await playwright.chromium.launch(launchOptions);
  const [one, other] = [
    await onDuty(await device(INSTALLED), centre),
    await onDuty(await device({}, otherBrowser), centre)
  ];
  await one.readyOffline();
  await follow(other, 'History');

  await one.page.context().setOffline(true);
  await one.entry();
  await one.tap(/M5 Chest pain/);
  await expect(one.page.getByText('1 not synced')).toBeVisible();
  await one.end('Help sent');
  await expect(syncLine(one)).toContainText(/1 call not synced.*cannot be reached.*Last sync/s);
  await expect(other.page.getByText('No calls on this device yet.')).toBeVisible();

  await one.page.context().setOffline(false);
  await follow(other, /Mill Road.*Help sent.*Red/);
  await expect(other.page.getByRole('region', { name: 'Timeline' })).toContainText(
    /Almaz\s*Call opened/
  );
  await expect(syncLine(one)).toContainText('All synced');
  expect(await other.stored('events')).toEqual(await one.stored('events'));
  expect(server.log()).not.toContain('Mill Road');
  await otherBrowser.close();
});

test("an open call shows on another device as it goes, in the centre's time, and can be taken over", async ({
  server,
  device
}) => {
  const centre = await TestCentre.at(server);
  const [one, other] = [
    await onDuty(await device(), centre),
    await onDuty(await device({ timezoneId: 'America/Lima' }), centre)
  ];
  await one.tap('New call');
  await one.type('Location', 'Mill Road');
  await other.page
    .getByRole('region', { name: 'Open on other devices' })
    .getByText('Mill Road')
    .click();

  const [{ at }] = await one.stored('events');
  const inAddis = new Date(at + 3 * 3_600_000).toISOString().slice(11, 19);
  await expect(other.page.getByRole('region', { name: 'Timeline' })).toContainText(inAddis);
  await one.tap('Not breathing', 'Adult');
  await expect(other.page.getByRole('region', { name: 'Short report' })).toContainText('Red');

  await follow(other, 'Still open: continue it here');
  await other.tap('On their back');
  await expect(one.words).toContainText('heel of one hand');
  await other.end('Help sent');
  await expect(one.page.getByRole('alert')).toContainText('Ended on another device');
  await expect(one.beat).toBeVisible();
});

test('an administrator sets up the centre, adds a person and pairs a tablet, whose earlier calls then sync', async ({
  server,
  device
}) => {
  const phone = { viewport: { width: 360, height: 640 } };
  const [administrator, tablet] = [await device(phone), await device(phone)];
  const { page } = administrator;
  await tablet.page.goto('/');
  await shortCall(tablet, 'Before pairing');
  await expect(syncLine(tablet)).toContainText(/1 call not synced\s*Not paired/);

  await page.goto(server.setUp);
  await page.getByLabel('Name of the centre').fill('<b>Valley</b>');
  await page.getByLabel('Protocols').selectOption('singapore');
  await page.getByLabel('Your name').fill('Almaz');
  await page.getByLabel('PIN').fill('2468');
  await page.getByLabel('Password').fill('correct horse battery');
  await expectUsable(page);
  await administrator.tap('Set up the centre');

  await follow(administrator, 'People');
  await administrator.tap('Add a person');
  await page.getByLabel('Name').fill('Bekele');
  await page.getByLabel('PIN').fill('1357');
  await expectUsable(page);
  await administrator.tap('Save');
  await expect(administrator.button(/Bekele Call-taker/)).toBeVisible();
  await follow(administrator, /^Centre$/);
  await follow(administrator, 'Devices');
  await page.getByLabel('Name of the device').fill('Desk 1');
  await administrator.tap('Make a pairing code');
  await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
  await expectUsable(page);

  await follow(tablet, /Settings/);
  await follow(tablet, 'Pair this device');
  await tablet.type('Pairing code', 'AAAA-AAAA');
  await expect(tablet.page.getByRole('alert')).toContainText('This code is wrong');
  await tablet.type('Pairing code', await page.locator('output').innerText());
  await expect(syncLine(tablet)).toContainText('All synced');
  await expect(tablet.page.getByRole('contentinfo')).toContainText('Singapore');
  await follow(tablet, /Settings/);
  await expect(tablet.page.getByText('This is Desk 1, at <b>Valley</b>.')).toBeVisible();
  await expectUsable(tablet.page);

  await follow(administrator, /^Centre$/);
  await follow(administrator, 'Audit');
  await expect(page.getByRole('listitem').first()).toContainText('Desk 1 was paired');
  await expectUsable(page);
});

test('a PIN works offline, opens history, names each event, and cannot be guessed at leisure', async ({
  server,
  device
}) => {
  const centre = await TestCentre.at(server);
  const bekele = { name: 'Bekele', role: 'call-taker', pin: '1357' };
  const { id } = await centre.administer('POST', '/people', bekele);
  const tablet = await device(INSTALLED);
  await pair(tablet, await centre.pairingCode());
  await tablet.readyOffline();
  await server.stop();
  await tablet.page.reload();

  await shortCall(tablet, 'Nobody on duty');
  await follow(tablet, 'History');
  await tablet.tap('Almaz');
  await expect(tablet.page.getByText('Nobody on duty')).toBeHidden();
  for (const message of [...Array(5).fill('That PIN is wrong'), 'Too many wrong PINs']) {
    await tablet.page.getByLabel('PIN').fill('0000');
    await tablet.tap('Go on duty');
    await expect(tablet.page.getByRole('alert')).toContainText(message);
  }
  await tablet.tap('Someone else');
  await givePin(tablet, bekele);
  await expect(tablet.page.getByText('Nobody on duty')).toBeVisible();

  await follow(tablet, 'Home');
  await shortCall(tablet, 'Mill Road');
  const authors = async () =>
    (await tablet.stored('events')).map(({ by }) => by ?? 'nobody').sort();
  await expect.poll(authors).toEqual([id, id, id, 'nobody', 'nobody', 'nobody'].sort());
});

test('a revoked tablet drops what is synced, keeps what is not, and can export it for the server', async ({
  server,
  device
}) => {
  const centre = await TestCentre.at(server);
  const tablet = await onDuty(await device(), centre);
  await shortCall(tablet, 'Synced');
  await expect.poll(async () => (await (await centre.pair('Reader')).pullAll()).length).toBe(3);
  await expect(syncLine(tablet)).toContainText('All synced');
  const [{ id }] = await centre.administer('GET', '/devices');
  await centre.administer('DELETE', `/devices/${id}`);

  await shortCall(tablet, 'Unsent');
  await expect(syncLine(tablet)).toContainText(/1 call not synced.*taken this access away/s);
  await expect.poll(() => tablet.stored('calls')).toMatchObject([{ location: 'Unsent' }]);
  await follow(tablet, /Settings/);
  const [download] = await Promise.all([
    tablet.page.waitForEvent('download'),
    tablet.tap('Export calls')
  ]);
  const file = {
    name: 'calls.json',
    mimeType: 'application/json',
    buffer: readFileSync(await download.path())
  };

  const { page } = tablet;
  await follow(tablet, 'Run the centre');
  await page.getByLabel('Name').fill(ADMINISTRATOR.name);
  await page.getByLabel('Password').fill(ADMINISTRATOR.password);
  await tablet.tap('Sign in');
  await follow(tablet, 'Import');
  await page.getByLabel('file of calls').setInputFiles(file);
  for (const result of ['3 entries added, 0 already there', '0 entries added, 3 already there']) {
    await tablet.tap('Import');
    await expect(page.getByText(result)).toBeVisible();
  }
});

test("a crew's phone gets the call that it is given, and no other", async ({ server, device }) => {
  const centre = await TestCentre.at(server);
  const { id } = await centre.administer('POST', '/people', { name: 'Ambulance 1', role: 'crew' });
  const [desk, phone] = [await onDuty(await device(), centre), await device()];
  await pair(phone, await centre.pairingCode('Phone', id));

  await shortCall(desk, 'Not theirs');
  await desk.tap('New call');
  await desk.type('Location', 'Mill Road');
  await desk.tap('Report', 'Ambulance 1');
  await expect(phone.page.getByRole('link', { name: /Mill Road/ })).toBeVisible();
  expect(await phone.stored('calls')).toMatchObject([{ location: 'Mill Road' }]);

  await follow(phone, /Mill Road/);
  await desk.tap('Ambulance 1');
  await expect(phone.page.getByText('No longer your job')).toBeVisible();
});

test('a call on a pack version that only one device has can be read on the others', async ({
  server,
  device
}) => {
  const centre = await TestCentre.at(server);
  const bundled = JSON.parse(readFileSync('dist/packs.json', 'utf8')).find(
    ({ id }) => id === 'open-ises'
  );
  const older = { ...bundled, version: '0.9' };
  older.hash = packHashOf(older);
  const stamp = { call: 'old', writer: 'w', at: Date.now(), elapsed: 0 };
  await (
    await centre.pair()
  ).sync([
    { ...stamp, seq: 0, kind: 'opened', pack: older.id, hash: older.hash },
    { ...stamp, seq: 1, kind: 'answered', fact: 'location', value: 'Mill Road' },
    { ...stamp, seq: 2, kind: 'answered', fact: 'no-such-fact', value: 'yes' }
  ]);

  const [holder, other] = [
    await onDuty(await device(), centre),
    await onDuty(await device(), centre)
  ];
  await expect(other.page.getByText('Waiting for its protocol')).toBeVisible();
  await holder.page.evaluate((pack) => {
    indexedDB.open('stayline').onsuccess = ({ target }) =>
      target.result.transaction('packs', 'readwrite').objectStore('packs').put(pack);
  }, older);
  await expect(async () => {
    for (const { page } of [holder, other])
      await page.evaluate(() => dispatchEvent(new Event('focus')));
    await expect(other.page.getByText('Mill Road')).toBeVisible({ timeout: 1000 });
  }).toPass();
  await follow(other, /Mill Road/);
  await expect(other.page.getByRole('main')).toContainText(
    /An entry that was ignored.*Open ISES 0\.9/s
  );
});

test('Background Sync sends the outbox with the app closed', async ({ server, device }) => {
  const centre = await TestCentre.at(server);
  const reader = await centre.pair('Reader');
  const tablet = await onDuty(await device(INSTALLED), centre);
  const watcher = await tablet.page.context().newPage();
  const session = await watcher.context().newCDPSession(watcher);
  const worker = new Promise((resolve) =>
    session.on('ServiceWorker.workerVersionUpdated', ({ versions }) => {
      const found = versions.find(
        ({ scriptURL, status }) => scriptURL.includes('background') && status === 'activated'
      );
      if (found) resolve(found);
    })
  );
  await session.send('ServiceWorker.enable');
  const { registrationId } = await worker;

  await server.stop();
  await tablet.page.evaluate(() => {
    SyncManager.prototype.register = async (tag) => (window.tag = tag);
  });
  await shortCall(tablet, 'Mill Road');
  const tag = await (await tablet.page.waitForFunction(() => window.tag)).jsonValue();
  await expect.poll(() => tablet.stored('outbox')).toHaveLength(3);
  await tablet.page.close();

  await server.restart();
  await session.send('ServiceWorker.dispatchSyncEvent', {
    origin: server.url,
    registrationId,
    tag,
    lastChance: false
  });
  await expect.poll(() => reader.pullAll()).toHaveLength(3);
});

test('the security policy stops a script that reaches the page', async ({ page, server }) => {
  for (const path of ['/', '/history']) {
    const response = await page.goto(server.url + path);
    expect(response.headers()['x-frame-options']).toBe('DENY');
    await expect(page.getByRole('main')).toBeVisible();
    const blocked = await page.evaluate(() => {
      document.body.insertAdjacentHTML('beforeend', '<img src="/x" onerror="window.ran = true">');
      return new Promise((resolve) =>
        addEventListener('securitypolicyviolation', (event) => resolve(event.violatedDirective))
      );
    });
    expect([blocked, await page.evaluate(() => window.ran)]).toEqual([
      'script-src-attr',
      undefined
    ]);
  }
});
