import { ADMINISTRATOR, TestCentre } from '../support/centre';
import { centreTest, expect, test } from '../support/fixtures';
import { expectUsable } from '../support/layout';

const follow = (page, name) => page.getByRole('link', { name }).click();

function upload(page, text, encoding = 'utf8') {
  const file = { name: 'ours.csv', mimeType: 'text/csv', buffer: Buffer.from(text, encoding) };
  return page.getByLabel(/CSV file/).setInputFiles(file);
}

test('a centre tries the demo, then imports and edits its own places', async ({ taker, page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await follow(page, /Settings/);
  await follow(page, 'Places and units');
  await taker.tap('Add the demo centre');
  await expect(page.getByRole('link', { name: /Demo ALS 1.*Made up/ })).toBeVisible();
  await expectUsable(page);
  await taker.tap('Remove the demo centre');
  await expect(page.getByRole('listitem')).toHaveCount(0);

  await follow(page, 'Import');
  const rows = 'station;North;9,31;42,12;1\nvillage;\xe5\xd1\xd1;9,4;42,2\nvillage;Far;95,1;42,2';
  await upload(page, `Our places\n\nType;Name;Lat;Long;Ambulances\n${rows}`, 'latin1');
  await expect(page.getByText('Row 6: The latitude must be between')).toBeVisible();
  await expect(page.getByText(/was read as Western European/)).toBeVisible();
  await page.getByLabel('Encoding').selectOption('windows-1256');
  await expectUsable(page);
  await taker.tap('Import 2 places and 1 unit');
  await expect(page.getByRole('status')).toHaveText('Imported 2 places and 1 unit.');
  await page.getByLabel('What the file holds').selectOption('demand');
  const said = await page.evaluateHandle(() => {
    const texts = [];
    const main = document.querySelector('main');
    const changes = { subtree: true, childList: true, characterData: true };
    new MutationObserver(() => texts.push(main.textContent)).observe(main, changes);
    return texts;
  });
  await upload(page, 'lat,lon\n9.3,42.1\n9.4,42.2');
  await taker.tap('Import 2 demand points');
  await expect(page.getByRole('status')).toHaveText('Imported 2 demand points.');
  expect((await said.jsonValue()).join()).toMatch(/Reading the file….*Importing…/s);
  await follow(page, 'Places and units');
  await expect(page.getByText('rests on 2 imported points')).toBeVisible();

  await follow(page, 'Add a place');
  await page.getByLabel('Name', { exact: true }).fill('north');
  await page.getByLabel('Coordinates').fill("9°18'N 42°6'E");
  await taker.tap('Save');
  await expect(page.getByRole('alert')).toContainText('has that name');
  await page.getByLabel('Name', { exact: true }).fill('South');
  await taker.tap('Save');
  await expect(page.getByRole('link', { name: /South.*9.30000, 42.10000/ })).toBeVisible();
  await page.getByLabel('Search').fill('هرر');
  await expect(page.getByRole('listitem')).toHaveText([/هرر\s*Village/]);
  await page.getByLabel('Search').fill('');
  await follow(page, /^North Station/);
  await taker.tap('Remove this place');
  await expect(page.getByRole('alert')).toContainText('North 1 will have no home station');
  await taker.tap('Yes, remove');
  await expect(page.getByRole('link', { name: /North 1.*No home station/ })).toBeVisible();

  await follow(page, 'Dispatch settings');
  await page.getByLabel('spends on jobs').fill('57');
  await page.getByLabel('Tile address').fill('/tiles/{z}');
  await taker.tap('Save');
  await expect(page.getByRole('alert')).toContainText('lacks {x} and {y}');
  await expectUsable(page);
  await page.getByLabel('Tile address').fill('');
  await taker.tap('Save');
  await expect(page.getByRole('status')).toHaveText('Saved.');
  const saved = (await taker.stored('events')).find(({ call }) => call.startsWith('_settings'));
  expect(saved.value).toMatchObject({ busyFraction: 0.57, detour: 1.3 });
});

centreTest(
  'a unit with a job cannot be removed, and its job follows a new crew',
  async ({ taker, page, server }) => {
    const centre = await TestCentre.at(server);
    await centre.administer('POST', '/people', { name: 'Abdi', role: 'crew', pin: '1357' });
    await page.goto(`/pair#${await centre.pairingCode()}`);
    await taker.tap('Pair');
    await follow(page, /^Go on duty/);
    await taker.tap(ADMINISTRATOR.name);
    await page.getByLabel('PIN').fill(ADMINISTRATOR.pin);
    await taker.tap('Go on duty', 'New call');
    await taker.type('Location', 'Mill Road');
    await taker.end('Cut off');

    const [{ call }] = await taker.stored('events');
    const desk = await centre.pair('Other desk');
    await expect.poll(async () => (await desk.pullAll()).at(-1)?.kind).toBe('closed');
    const stamp = { writer: 'other-', at: Date.now(), elapsed: 0, seq: 100 };
    const unit = { id: 'a1', name: 'Alpha 1', type: 'als' };
    const sent = { kind: 'unit-sent', job: 'j', unit, time: Date.now(), mode: 'siren', beside: [] };
    await desk.sync([
      { ...stamp, call, ...sent },
      { ...stamp, call: '_unit-a1', kind: 'record-set', value: { ...unit, crew: [] } }
    ]);

    await page.goto('/fleet');
    await follow(page, /Alpha 1/);
    await expect(page.getByText('This unit has a job.')).toBeVisible();
    await taker.tap('Remove this unit', 'Yes, remove');
    await expect(page.getByRole('alert')).toContainText('Alpha 1 has a job');
    await taker.tap('Abdi');
    await expectUsable(page);
    await taker.tap('Save');
    await expect(page.getByRole('link', { name: /Alpha 1.*Abdi/ })).toBeVisible();
    await expect
      .poll(async () => (await desk.pullAll()).filter(({ kind }) => kind === 'crew-set'))
      .toMatchObject([{ call, assigned: true }]);
  }
);
