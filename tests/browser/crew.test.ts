import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { CallTaker } from '../support/call-taker';
import { ADMINISTRATOR, TestCentre } from '../support/centre';
import { expectUsable } from '../support/layout';
import { startServer } from '../support/server';

const UNIT = { id: 'a1', name: 'Alpha 1', type: 'als' };
const SCENE = { lat: 9.3, lon: 42.1 };
// 0.1° north is 11.1 km. With a detour of 1.3, at 60 km/h, that is 14 minutes.
const HOSPITALS = [
  { id: 'far', name: 'Bisidimo', point: { lat: 9.6, lon: 42.1 } },
  { id: 'near', name: 'Jugal', point: { lat: 9.4, lon: 42.1 }, phone: '025 666 0000' }
];

let server;
test.beforeEach(async () => (server = await startServer()));
test.afterEach(() => server.stop());
test.use({ viewport: { width: 360, height: 640 } });

/** A crew's phone, and a dispatcher who works through the API. */
async function shift(page) {
  page.on('pageerror', (error) => expect.soft(error).toBeUndefined());
  const centre = await TestCentre.at(server);
  const { id: person } = await centre.administer('POST', '/people', {
    name: 'Dawit',
    role: 'crew'
  });
  const desk = await centre.pair();
  const { hash } = JSON.parse(readFileSync('dist/packs.json', 'utf8')).find(
    ({ id }) => id === 'open-ises'
  );

  const counts = {};
  function write(call, ...actions) {
    const stamp = () => ({ call, seq: (counts[call] = (counts[call] ?? -1) + 1), writer: 'w' });
    return desk.sync(
      actions.map((action) => ({ ...stamp(), at: Date.now(), elapsed: 0, ...action }))
    );
  }
  const answer = (fact, value) => ({ kind: 'answered', fact, value });
  const send = (call, location, time = Date.now()) =>
    write(
      call,
      { kind: 'opened', pack: 'open-ises', hash },
      answer('location', location),
      answer('callback', '0712 345 678'),
      answer('complaint', 'Bitten in the field'),
      { kind: 'card-chosen', card: 'T1' },
      { kind: 'located', point: SCENE },
      {
        kind: 'unit-sent',
        job: `${call}-job`,
        unit: UNIT,
        time,
        mode: 'siren',
        beside: []
      },
      { kind: 'crew-set', person, assigned: true }
    );

  await write('_unit-a1', { kind: 'record-set', value: { ...UNIT, crew: [person] } });
  for (const place of HOSPITALS) {
    await write(`_place-${place.id}`, {
      kind: 'record-set',
      value: { ...place, type: 'hospital' }
    });
  }
  await page.goto(`${server.url}/pair#${await centre.pairingCode('Phone', person)}`);
  const crew = new CallTaker(page);
  await crew.tap('Pair');
  await expect(page.getByRole('region', { name: 'Alpha 1' })).toContainText('Available');
  return { centre, crew, desk, person, write, answer, send };
}

const follow = (page, name) => page.getByRole('link', { name }).first().click();
const statusOf = (page) => page.getByRole('region', { name: 'Status' }).getByRole('status');

test('a crew hears of a job and its new danger, and takes it to a handover', async ({ page }) => {
  const { crew, desk, write, answer, send } = await shift(page);
  await send('one', 'Mill Road, by the bridge');
  await expect(page.getByRole('alert')).toContainText(/New job.*Mill Road/s);
  await expectUsable(page);
  await expect(page.getByRole('link', { name: /Mill Road/ })).toHaveText([/Your job/]);
  await follow(page, 'Open job');
  await expect(page.getByRole('link', { name: 'Navigate' })).toHaveAttribute('href', /9\.3,42\.1$/);

  await crew.button('En route').dblclick({ delay: 40 });
  await crew.settled();
  await expect(statusOf(page)).toHaveText('En route');

  await write('one', answer('animal', 'snake'), {
    kind: 'level-set',
    level: 'Red',
    reason: 'Worse'
  });
  await expect(page.getByRole('alert')).toContainText(/New danger.*Snake/s);
  await expectUsable(page);
  await crew.tap('Understood');
  await expect(page.getByRole('region', { name: 'Dangers' })).toContainText('Snake');
  await follow(page, /^T1/);
  await follow(page, 'Back to your job');

  await crew.tap('On scene', 'Transporting');
  await expect(page.getByRole('alert')).toContainText('Pre-alert the hospital now');
  await expect(page.getByRole('region', { name: 'Hospital' })).toContainText(
    /Jugal\s*about 14 min\s*Bisidimo/
  );
  await crew.tap(/^Jugal/);
  await expect(page.getByRole('link', { name: '025 666 0000' })).toHaveAttribute(
    'href',
    'tel:0256660000'
  );
  await expect(page.getByRole('link', { name: 'Navigate' })).toHaveAttribute('href', /9\.4,42\.1$/);
  await page.getByLabel('Note').fill('Leg splinted');
  await crew.tap('Save note', 'Hospital told', 'At hospital');
  await expect(page.getByText(/Handover: 0:\d\d of 2:00/)).toBeVisible();

  await follow(page, 'Print the sheet');
  await expect(page.getByRole('article')).toContainText(/Snake.*Leg splinted.*Jugal.*Accepted by/s);
  await expectUsable(page);
  const pdf = await page.pdf({ preferCSSPageSize: true });
  expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
  await page.goBack();

  await crew.tap('Handed over', 'Available');
  await follow(page, 'Done');
  await expect(crew.button('At base')).toBeVisible();
  await follow(page, /^Last job/);
  await crew.tap('Yellow');
  await expect(crew.button('Yellow')).toHaveAttribute('aria-pressed', 'true');
  await crew.tap('More', 'Take back “Available”');
  await expect(statusOf(page)).toHaveText('Handed over');
  await expect
    .poll(async () => (await desk.pullAll()).flatMap(({ status }) => status ?? []).join(' '))
    .toBe('en-route on-scene transporting at-hospital handed-over available available');
});

test('a crew cannot miss a clash, a diversion or the police, and knows when it is cut off', async ({
  page
}) => {
  const { crew, person, write, send } = await shift(page);
  await send('one', 'Mill Road');
  await follow(page, 'Open job');
  await crew.tap('More', 'Available');
  await expect(page.getByRole('alert')).toContainText('The call goes back in the queue');
  await crew.tap('Close');

  await send('two', 'Market Square');
  await expect(page.getByText('2 jobs at once')).toBeVisible();
  await write('one', { kind: 'crew-set', person, assigned: false });
  await expect(page.getByText('Diverted to another job')).toBeVisible();
  await expect(crew.button('En route')).toBeHidden();
  await follow(page, /^New job.*Market Square/);

  await crew.tap('En route');
  await page.context().setOffline(true);
  await crew.tap('On scene', 'More');
  await expect(page.getByText('Not sent: use the radio')).toBeVisible();
  await expectUsable(page);
  await crew.tap('Close');
  await page.evaluate(() => (document.documentElement.style.fontSize = '200%'));
  const bar = page.getByRole('region', { name: 'Status' });
  await expect.poll(async () => (await bar.boundingBox()).height).toBeLessThan(640 / 3);
  await expect(page.getByText('Not sent: use the radio')).toBeInViewport();
  await crew.tap('More');
  await expect(crew.button('Close')).toBeInViewport({ ratio: 1 });
  await crew.tap('Available');
  await page.evaluate(() => (document.documentElement.style.fontSize = ''));
  await expect(page.getByText('What happened?')).toBeVisible();
  await page.getByRole('alert').getByRole('button', { name: 'Dead on arrival' }).click();
  await expect(page.getByText('Have the police been told')).toBeVisible();
  await crew.tap('Not yet: go available');
  await page.context().setOffline(false);
  await follow(page, 'Done');
  await follow(page, /^Tell the police/);
  await crew.tap('Police told');
  await expect(page.getByText('tell the police')).toHaveCount(0);

  await follow(page, 'Done');
  await send('three', 'School Lane');
  await expect(page.getByRole('alert')).toContainText('School Lane');
  await follow(page, 'History');
  await write('three', { kind: 'crew-set', person, assigned: false });
  await expect(page.getByRole('alert')).toContainText(/Stood down.*School Lane/s);
  await crew.tap('Understood');
  await follow(page, /Market Square/);
  await expect(page.getByRole('region', { name: 'Times' })).toContainText('Police told');
});

test('a dispatcher on duty enters what a crew said on the radio some minutes ago', async ({
  page,
  browser
}) => {
  const { centre, send } = await shift(page);
  await send('one', 'Mill Road', Date.now() - 6 * 60_000);
  await follow(page, 'Open job');

  const tablet = await browser.newPage({ viewport: { width: 1024, height: 768 } });
  const dispatcher = new CallTaker(tablet);
  await tablet.goto(`${server.url}/pair#${await centre.pairingCode()}`);
  await dispatcher.tap('Pair');
  await expect(tablet.getByText('All synced')).toBeVisible();
  await tablet.goto(page.url());
  await expect(dispatcher.button(ADMINISTRATOR.name)).toBeVisible();
  await expect(tablet.getByText('Mill Road')).toHaveCount(0);
  await dispatcher.tap(ADMINISTRATOR.name);
  await tablet.getByLabel('PIN').fill(ADMINISTRATOR.pin);
  await dispatcher.tap('Go on duty');

  await expect(tablet.getByRole('main').getByRole('alert')).toContainText(
    'Not en route, 6 min after being sent'
  );
  await tablet.getByLabel('When it happened').selectOption('4 min ago');
  await dispatcher.tap('En route');
  await expect(tablet.getByLabel('When it happened')).toHaveValue('0');
  await expect(page.getByRole('region', { name: 'Status' })).toContainText(/En route\s*4:\d\d/);
  await tablet.close();
});
