import { readFileSync } from 'node:fs';
import { SETTINGS, TestCentre } from '../support/centre';
import { expectUsable } from '../support/layout';
import { DIRECTOR, expect, follow, onDuty, signIn, test, INSTALLED } from '../support/paired';
import { TestCall } from '../support/test-call';

const harar = JSON.parse(readFileSync('dist/packs.json', 'utf8')).find(({ id }) => id === 'harar');
const TAKER = { name: 'Sara', role: 'call-taker', password: 'another long password', pin: '1357' };
const MARKUP = 'Had <b>malaria</b>? <img src=x onerror=alert(1)>';
/** Work that keeps a processor busy for seconds: the checker's proof, and comparing two versions. */
const PROOF = { timeout: 120_000 };

/** A baby of two months with a fever, as far as the card's first question. */
async function feverCall(taker) {
  await taker.tap('New call', 'Not known', 'Not known', 'Not known', /^None/, 'Yes', 'One');
  await taker.type('Age', '2 months');
  await taker.tap('Yes', 'Normal', 'Change card', /^8 Child with fever/);
  await taker.answerNoUntil(/alert/);
  await taker.tap('Yes');
}

async function answerToTheEnd(taker) {
  await taker.answerNoUntil(/eat or breastfeed/);
  await taker.tap('Yes');
}

test('a director lowers a threshold and publishes, and a tablet changes over between calls', async ({
  server,
  device
}) => {
  test.setTimeout(400_000);
  const centre = await TestCentre.at(server);
  await centre.administer('PUT', '/centre', { ...SETTINGS, pack: 'harar' });
  for (const person of [DIRECTOR, TAKER]) await centre.administer('POST', '/people', person);
  const office = await centre.pair('Office');
  for (const [call, age] of Object.entries({ baby: '2 months', child: '4' })) {
    const { events } = new TestCall(harar)
      .interview({ age })
      .choose('8')
      .interview()
      .tap({ kind: 'closed', outcome: 'sent' });
    await office.sync(events.map((event) => ({ ...event, call, at: Date.now() - 60_000 })));
  }

  const director = await signIn(await device(), DIRECTOR, '/centre/protocols');
  const { page } = director;
  const row = (text) => page.locator('summary', { hasText: text }).first();
  await page.getByRole('region', { name: 'In use' }).getByText('Copy to a draft').click();
  await follow(director, '8 Child with fever');
  await row('had malaria?').click();
  await page.getByLabel('Wording', { exact: true }).fill(MARKUP);
  await row('8-D1').click();
  await page.getByLabel('Age: under (years)').fill('0.1');

  await follow(director, 'Languages');
  await director.tap('Amharic');
  await page.getByText('Read or correct lines').click();
  await page.getByLabel('Find a line').fill('Chest pain: title');
  await director.tap(/Chest pain: title/);
  await page.getByLabel('Translation', { exact: true }).fill('ሐጨ');

  await follow(director, /^Approve$/);
  await expect(page.getByText('It fails the checker, so it cannot be published')).toBeVisible(
    PROOF
  );
  await follow(director, /^Check$/);
  await expect(page.getByRole('article')).toContainText(
    /Downgrade.*expected level D, and now gets C/s
  );
  await director.tap('The new result is intended');

  const tablet = await onDuty(await device(INSTALLED), centre, TAKER);
  await tablet.readyOffline();
  await feverCall(tablet);

  await follow(director, /^Changes$/);
  const past = page.getByRole('region', { name: 'Effect on past calls' });
  await past.getByRole('button', { name: 'Try on past calls' }).click(PROOF);
  await expect(past).toContainText(/Downgraded.*Unchanged: 1/s, PROOF);
  await expect(past.locator('a[href="/centre/review/baby"]')).toBeVisible();

  await follow(director, /^Approve$/);
  await expect(page.getByRole('region', { name: 'Sign' })).toBeVisible();
  for (const group of await page.locator('details').all()) {
    await group.locator('summary').click();
    const together = group.getByRole('button', { name: /^I have read these/ });
    const buttons = (await together.count())
      ? together
      : group.getByRole('button', { name: 'Accept' });
    for (const button of await buttons.all()) await button.click();
    await group.locator('summary').click();
  }
  await page.getByRole('link', { name: /^Save or discard the typed/ }).click(PROOF);
  await page.getByText('Read or correct lines').click();
  await page.getByLabel('Show').selectOption('Not saved');
  await director.tap(/Chest pain: title/, 'Discard what I typed');
  await follow(director, /^Approve$/);
  await page.getByLabel('Your name and title').fill('Dr Hana Bekele');
  await expectUsable(page);
  await director.tap('Sign and publish');
  await expect(page.getByRole('article', { name: 'Medical authorisation' })).toContainText(
    /1\.1.*[0-9a-f]{64}.*Dr Hana Bekele/s,
    PROOF
  );

  await page.goto('/centre/local');
  await director.tap('Add an alert');
  await page.getByLabel('Title').fill('Measles');
  await page.getByLabel(/protective equipment/).fill('Wear a mask.');
  await page.getByLabel('Last day').fill('2999-01-01');
  await expectUsable(page);
  await director.tap('Save the alert');
  await expect(tablet.page.getByRole('note')).toContainText('Measles. Wear a mask.');
  await expect(async () => {
    await page.goto('/centre/protocols');
    await expect(page.getByRole('region', { name: 'Devices' })).toContainText(
      /Desk:\s*Harar 1\.1/,
      { timeout: 2000 }
    );
  }).toPass();
  await expectUsable(page);

  await answerToTheEnd(tablet);
  await expect(tablet.level).toContainText(/D: send now.*Fever under 3 months/s);
  await expect(tablet.details).toContainText('1.0 · not approved');
  await tablet.end('Help sent');

  await tablet.page.context().setOffline(true);
  await tablet.page.reload();
  await expect(tablet.page.getByRole('contentinfo')).toContainText(
    '1.1 · approved by Dr Hana Bekele'
  );
  await feverCall(tablet);
  await tablet.answerNoUntil(/malaria/);
  await expect(tablet.words).toHaveText(MARKUP);
  await expect(tablet.page.locator('#words :is(b, img)')).toHaveCount(0);
  await answerToTheEnd(tablet);
  await expect(tablet.level).toContainText('C: send now');
  await tablet.end('Help sent');

  await tablet.page.context().setOffline(false);
  const bundled = page.getByRole('article', { name: /Harar 1\.0/ });
  await bundled.getByRole('button', { name: 'Go back to this' }).click();
  await director.tap(/^Put .* in use$/);
  await expect(tablet.page.getByRole('contentinfo')).toContainText('1.0 · not approved');

  await signIn(tablet, TAKER, '/centre/protocols');
  await expect(tablet.page.getByRole('alert')).toContainText('This is only for a signed-in');
  const status = await tablet.page.evaluate(async () => {
    const { token } = JSON.parse(sessionStorage.getItem('stayline.session'));
    const headers = { authorization: `Bearer ${token}` };
    return (await fetch('/api/v1/versions', { method: 'POST', headers, body: '{}' })).status;
  });
  expect(status).toBe(403);
});
