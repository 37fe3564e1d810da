import { readFileSync } from 'node:fs';
import { CallTaker } from '../support/call-taker';
import { eventsOf, TestCentre } from '../support/centre';
import { breakableDisk } from '../support/disk';
import { expect, test } from '../support/fixtures';
import { pair, test as inCentre } from '../support/paired';

async function fillDisk(page) {
  await page.evaluate(breakableDisk);
  await page.evaluate(() => window.setDiskFull(true));
}

const kinds = async (taker) => (await taker.stored('events')).map(({ kind }) => kind);

test('a reload resumes at the same step, with half-typed text', async ({ page, taker }) => {
  await taker.entry();
  await taker.tap(/M5 Chest pain/);
  await taker.tap('Yes');
  await taker.answerNoUntil(/Where is the pain/);
  await page.getByRole('textbox', { name: 'Pain' }).fill('left arm and ja');
  await page.reload();
  await expect(page.getByRole('textbox', { name: 'Pain' })).toHaveValue('left arm and ja');
  await expect(taker.level).toContainText('Red: send now');
});

test('after a crash, opening the app goes back into the call', async ({ context, page, taker }) => {
  await taker.tap('New call', 'Not breathing', 'Adult', 'On their back');
  await expect.poll(() => kinds(taker)).toContain('exit-taken');
  await page.close();

  const reopened = new CallTaker(await context.newPage());
  await reopened.page.goto('/');
  await expect(reopened.words).toContainText('heel of one hand');
  await expect(reopened.beat).toBeVisible();
});

test('a full disk does not stop the call, and it says "not saved" until it is', async ({
  page,
  taker
}) => {
  await fillDisk(page);
  await taker.entry();
  await taker.tap(/M5 Chest pain/);
  await expect(taker.level).toContainText('Red: send now');
  await expect(page.getByRole('alert')).toContainText('Not saved. This device is full.');
  await taker.end('Help sent');
  await expect(page.getByRole('alert')).toContainText('Not saved');
  await page.getByRole('link', { name: 'History' }).click();
  await expect(page.getByRole('listitem')).toHaveText([/Mill Road/]);
  expect(await kinds(taker)).toEqual([]);

  await page.evaluate(() => window.setDiskFull(false));
  await expect(page.getByRole('alert')).toBeHidden();
  const events = await taker.stored('events');
  expect(events.map(({ seq }) => seq)).toEqual([...events.keys()]);
  expect(events.at(-1)).toMatchObject({ kind: 'closed', outcome: 'sent' });
  expect(await taker.stored('packs')).toMatchObject([{ hash: events[0].hash }]);
});

test('what could not be saved survives a reload', async ({ page, taker }) => {
  await taker.tap('New call');
  await taker.type('Location', 'Mill Road');
  await fillDisk(page);
  await taker.tap('Yes', 'Not breathing', 'Adult');
  await expect(page.getByRole('alert')).toContainText('Not saved');

  page.on('dialog', (dialog) => dialog.accept());
  await page.reload();
  await expect(taker.words).toContainText('flat on their back');
  await expect
    .poll(() => kinds(taker))
    .toEqual(['opened', 'answered', 'confirmed', 'arrest', 'answered']);
  await expect
    .poll(() => page.evaluate(() => Object.keys(localStorage).join()))
    .not.toContain('unsaved');
});

test('a call can be taken where the database will not open at all', async ({ page, taker }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Blocked', 'SecurityError');
    };
  });
  await page.reload();
  await expect(page.getByText('Stored calls cannot be read')).toBeVisible();
  await taker.tap('New call', 'Not breathing', 'Infant');
  await expect(taker.words).toContainText('the baby');
  await expect(page.getByRole('alert')).toContainText('Not saved');
});

test('a dropped database connection is opened again', async ({ page, taker }) => {
  await page.addInitScript(() => {
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (...options) {
      window.connection = this;
      return transaction.apply(this, options);
    };
  });
  await page.reload();
  await taker.tap('New call');
  await expect.poll(() => kinds(taker)).toEqual(['opened']);
  await page.evaluate(() => window.connection.close());
  await taker.type('Location', 'Mill Road');
  await expect.poll(() => kinds(taker)).toEqual(['opened', 'answered']);
});

test('one window at a time takes a call', async ({ context, page, taker }) => {
  await taker.tap('New call');
  await taker.type('Location', 'Mill Road');
  await expect.poll(() => kinds(taker)).toEqual(['opened', 'answered']);

  const second = new CallTaker(await context.newPage());
  await second.page.goto(page.url());
  await second.tap('Continue it here', 'Yes');
  await expect(page.getByText('This call is open in another window.')).toBeVisible();
  await expect.poll(() => kinds(taker)).toContain('confirmed');
  await taker.button('Continue it here').dblclick();
  await expect(taker.words).toContainText('call you back');
  await expect(second.page.getByText('This call is open in another window.')).toBeVisible();
  const locks = async () => (await navigator.locks.query()).held.map(({ name }) => name);
  expect(await page.evaluate(locks)).toContainEqual(expect.stringMatching(/^call /));
});

test("a jump of the device's clock changes neither the order nor the timing", async ({
  page,
  taker
}) => {
  await taker.tap('New call');
  await page.evaluate(() => {
    const now = Date.now.bind(Date);
    Date.now = () => now() - 3_600_000;
  });
  await taker.type('Location', 'Mill Road');
  await expect(page.getByRole('timer')).toHaveText(/^0:0\d$/);
  await expect.poll(() => kinds(taker)).toEqual(['opened', 'answered']);
  const [opened, answered] = await taker.stored('events');
  expect(answered.at).toBeLessThan(opened.at);
  expect(answered.elapsed).toBeGreaterThan(opened.elapsed);
});

test('the browser is asked to keep the calls, its answer is shown, and they can be exported', async ({
  page,
  taker
}) => {
  await page.evaluate(() => {
    window.asked = 0;
    navigator.storage.persist = async () => ++window.asked > 1;
  });
  await taker.tap('New call');
  await taker.type('Location', 'Mill Road');
  await taker.end('Cut off');
  expect(await page.evaluate(() => window.asked)).toBe(1);

  await page.locator('a[href="/readiness"]').first().click();
  await expect(page.getByRole('heading', { name: 'Persistent storage: no' })).toBeVisible();
  await taker.tap('Ask the browser');
  await expect(page.getByRole('heading', { name: 'Persistent storage: yes' })).toBeVisible();

  await page.goto('/settings');
  const [file] = await Promise.all([page.waitForEvent('download'), taker.tap('Export calls')]);
  const { events } = JSON.parse(readFileSync(await file.path(), 'utf8'));
  expect(events).toEqual(await taker.stored('events'));
  expect(events[1].value).toBe('Mill Road');
});

test('a paste that is far too long is refused, and what was typed stays', async ({
  context,
  page,
  taker
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await taker.tap('New call');
  const field = page.getByRole('textbox', { name: 'Location' });
  async function paste(text) {
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await field.press('ControlOrMeta+v');
  }
  await paste('Mill Road');
  await paste('x'.repeat(100_000));
  await expect(page.getByRole('alert')).toContainText('100009 characters, and the limit is 10000');
  await expect(field).toHaveValue('Mill Road');
});

inCentre(
  "a device that misses the server's nudge catches up on focus, and on reconnecting",
  async ({ server, device }) => {
    const centre = await TestCentre.at(server);
    const [office, desk] = [await centre.pair('Office'), await device()];
    let nudges = 0;
    await desk.page.routeWebSocket(/live$/, (socket) =>
      socket.connectToServer().onMessage((data) => (data === '!' ? nudges++ : socket.send(data)))
    );
    // With its timers stopped, the device cannot find the news by polling.
    await desk.page.addInitScript(() => {
      const set = setTimeout;
      window.setTimeout = (work, delay) => (delay >= 3000 ? 0 : set(work, delay));
    });
    await pair(desk, await centre.pairingCode());

    const calls = async () => (await desk.stored('calls')).map(({ id }) => id);
    for (const event of ['focus', 'online']) {
      const before = nudges;
      await office.sync(eventsOf(event, 2, { closed: false }));
      await expect.poll(() => nudges).toBeGreaterThan(before);
      expect(await calls()).not.toContain(event);
      await desk.page.evaluate((name) => dispatchEvent(new Event(name)), event);
      await expect.poll(calls).toContain(event);
    }
  }
);

test('a call that moves between windows on a full disk keeps every tap, and stays ended', async ({
  context,
  page,
  taker
}) => {
  await taker.tap('New call');
  await expect.poll(() => kinds(taker)).toEqual(['opened']);
  const second = new CallTaker(await context.newPage());
  await second.page.goto(page.url());
  await expect(second.button('Continue it here')).toBeVisible();
  await fillDisk(second.page);
  await fillDisk(page);

  await taker.type('Location', 'Mill Road');
  await expect(page.getByRole('alert')).toContainText('Not saved');
  await second.tap('Continue it here', 'Yes');
  await second.end('Cut off');

  // The first window, which knows less, is the last to reach the disk.
  await page.evaluate(() => {
    const { getItem } = Storage.prototype;
    Storage.prototype.getItem = () => 'full';
    window.makeRoom = () => (Storage.prototype.getItem = getItem);
    window.setDiskFull(false);
  });
  await expect.poll(() => kinds(second)).toEqual(['opened', 'answered', 'confirmed', 'closed']);
  await page.evaluate(async () => {
    const hasSpill = () => Object.keys(localStorage).some((key) => key.includes('unsaved'));
    const until = async (isMet) => {
      while (!isMet()) await new Promise((resolve) => setTimeout(resolve, 20));
    };
    await until(hasSpill);
    window.makeRoom();
    await until(() => !hasSpill());
  });
  expect(await second.stored('calls')).toMatchObject([{ status: 'closed' }]);
  expect(await second.stored('drafts')).toEqual([]);
});
