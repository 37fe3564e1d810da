import { TestCentre } from '../support/centre';
import { expectUsable } from '../support/layout';
import { expect, follow, givePin, onDuty, test } from '../support/paired';

const HANA = { name: 'Hana', role: 'call-taker', pin: '1357' };
const YONAS = { name: 'Yonas', role: 'call-taker', pin: '8642' };
const SELAM = { name: 'Selam', role: 'supervisor', password: 'a long enough password' };
const FEEDBACK = 'Quick to the arrest. <b>Get the address</b> while they push.';

test('an arrest is reviewed, and its call-taker alone reads the feedback', async ({
  server,
  device
}) => {
  const centre = await TestCentre.at(server);
  for (const person of [HANA, YONAS, SELAM]) await centre.administer('POST', '/people', person);
  const taker = await onDuty(await device({ viewport: { width: 360, height: 640 } }), centre, HANA);
  const tablet = taker.page;

  await taker.tap('New call', /Not breathing/, 'End call');
  const place = await taker.button('Help sent').last().boundingBox();
  await taker.tap('Language');
  await expect(taker.button('Language')).toHaveAttribute('aria-pressed', 'true');
  expect(await taker.button('Help sent').last().boundingBox()).toEqual(place);
  await taker.button('Help sent').last().click();
  const unsent = async () => (await taker.stored('outbox')).length;
  await expect.poll(async () => (await taker.stored('calls'))[0]?.status).toBe('closed');
  await expect.poll(unsent).toBe(0);

  const reviewer = await device({ viewport: { width: 1024, height: 768 } });
  const { page } = reviewer;
  await page.goto('/centre/review');
  await page.getByLabel('Name').fill(SELAM.name);
  await page.getByLabel('Password').fill(SELAM.password);
  await reviewer.tap('Sign in');
  await expect(page.getByRole('heading', { name: '1 call to review' })).toBeVisible();
  await follow(reviewer, /Cardiac arrest.*Hana/);
  await expect(page.getByText('Barriers to CPR: Language')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Automatic review' })).toContainText(
    'Address not confirmed'
  );
  await page.keyboard.press('ArrowRight');
  const frame = page.getByRole('region', { name: 'Replay' }).getByRole('status');
  await expect(frame).toContainText(/On screen.*Not breathing.*Level after it\s*Red/s);
  await expectUsable(page);

  const field = page.getByLabel('Feedback for Hana');
  await field.fill(FEEDBACK);
  await reviewer.tap('Minor points');
  await page.context().setOffline(true);
  await reviewer.tap('Save review');
  await expect(page.getByRole('alert')).toContainText('cannot be reached');
  await expect(reviewer.button('Save review')).toBeFocused();
  await page.context().setOffline(false);
  await page.reload();
  await expect(field).toHaveValue(FEEDBACK);
  await reviewer.tap('Save review');
  await expect(page.getByRole('heading', { name: '0 calls to review' })).toBeVisible();
  await follow(reviewer, 'Trends');
  await page.locator('summary', { hasText: 'Hana' }).click();
  await expect(page.getByRole('region', { name: 'Flagged, by person' })).toContainText(
    /Minor points\s*1 of 1/
  );
  await expectUsable(page);

  const notice = tablet.getByRole('link', { name: /Feedback for you/ });
  const record = await notice.getAttribute('href');
  async function handOver(person) {
    await tablet.goto('/duty');
    await givePin(taker, person);
    await expect(tablet.getByText(`On duty: ${person.name}`)).toBeVisible();
  }
  await handOver(YONAS);
  await expect(notice).toBeHidden();
  await tablet.goto(record);
  await expect(taker.button('Language')).toBeVisible();
  await expect(tablet.getByRole('main')).not.toContainText(
    /Minor points|Automatic review|Quick to/
  );

  await handOver(HANA);
  await follow(taker, /Feedback for you/);
  const feedback = tablet.getByRole('region', { name: 'Feedback' });
  await expect(feedback).toContainText(FEEDBACK);
  await expectUsable(tablet);
  await tablet.context().setOffline(true);
  await taker.tap('Read');
  await expect(feedback).toContainText('Read by the call-taker');
  await expect.poll(async () => (await taker.stored('calls'))[0].feedbackFor).toBeUndefined();
});
