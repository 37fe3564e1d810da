import { readFileSync } from 'node:fs';
import { ADMINISTRATOR, SETTINGS, TestCentre } from '../support/centre';
import { expectUsable } from '../support/layout';
import { expect, follow, onDuty, test, INSTALLED } from '../support/paired';
import { DAY, workedCalls, ZONE } from '../support/worked-calls';

const harar = JSON.parse(readFileSync('dist/packs.json', 'utf8')).find(({ id }) => id === 'harar');

test('the server and an offline device give the same report, say which they are, and open its calls', async ({
  server,
  device
}) => {
  const centre = await TestCentre.at(server);
  await centre.administer('PUT', '/centre', { ...SETTINGS, timeZone: ZONE });
  await (await centre.pair()).sync(workedCalls(harar).flat());
  const taker = await onDuty(await device({ ...INSTALLED, timezoneId: 'Asia/Tokyo' }), centre);
  const { page } = taker;
  await taker.readyOffline();
  const response = page.getByRole('table', { name: 'Response time' });
  const tables = () => page.getByRole('table').allInnerTexts();

  await page.goto('/centre/reports');
  await page.getByLabel('Name').fill(ADMINISTRATOR.name);
  await page.getByLabel('Password').fill(ADMINISTRATOR.password);
  await taker.tap('Sign in', 'Range');
  await page.getByLabel('First day').fill(DAY.from);
  await page.getByLabel('Last day').fill(DAY.to);
  await taker.tap('Show');
  await expect(page.getByText('The whole centre, from the server.')).toBeVisible();
  await expect(response).toContainText(/All calls\s*12:00\s*20:00\s*3\s*1\s*1/);
  const fromServer = await tables();

  await page.context().setOffline(true);
  await page.goto(`/reports?from=${DAY.from}&to=${DAY.to}`);
  await expect(page.getByText('Only the calls on this device.')).toBeVisible();
  await expect.poll(tables).toEqual(fromServer);
  await page.setViewportSize({ width: 360, height: 640 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectUsable(page);

  await taker.tap('Month');
  await expect(page.getByRole('link', { name: 'Calls in all: 11' })).toBeVisible();
  await response.getByRole('link', { name: 'All calls, impossible: 1' }).click();
  await follow(taker, /25 Oct 2026, 23:59/);
  await expect(page.getByRole('region', { name: 'Short report' })).toContainText('6 months');
});
