import { expect, test } from '../support/fixtures';

for (const { name, top } of [
  { name: 'Singapore', top: 'P1+' },
  { name: 'New Jersey', top: 'ALS' },
  { name: 'Harar', top: 'E' }
]) {
  test(`after a switch to ${name} in settings, three taps give ${top} and CPR`, async ({
    page,
    taker
  }) => {
    await taker.tap('New call');
    await taker.type('Location', 'Mill Road');
    await taker.tap('Hold');
    await page.getByRole('link', { name: /Settings/ }).click();
    await page.getByLabel('Pack for new calls').selectOption({ label: name });
    await page.getByRole('link', { name: 'Home' }).click();
    await expect(page.getByRole('contentinfo')).toContainText(name);

    await taker.tap('New call', 'Not breathing', 'Adult');
    await expect(taker.level).toContainText(`${top}: send now`);
    await expect(taker.beat).toBeVisible();
    await taker.end('Help sent');

    await page.getByRole('link', { name: /Mill Road/ }).click();
    await expect(taker.details).toContainText('Open ISES');
  });
}
