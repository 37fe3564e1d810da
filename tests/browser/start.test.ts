import { CallTaker } from '../support/call-taker';
import { expect, test } from '../support/fixtures';

/** Lets `handle` decide what becomes of each request for a pack. */
function onPack(page, handle) {
  return page.route('**/chunks/*.js', async (route) => {
    const response = await route.fetch();
    const isPack = (await response.text()).includes('M5-R4b');
    await (isPack ? handle(route, response) : route.fulfill({ response }));
  });
}

test('taps on "New call" before the pack has loaded open one call, and a button answers once', async ({
  page
}) => {
  let arrive;
  const arrival = new Promise((resolve) => (arrive = resolve));
  await onPack(page, (route, response) => arrival.then(() => route.fulfill({ response })));
  await page.goto('/');
  const taker = new CallTaker(page);
  await taker.tap('New call', 'New call');
  await expect(taker.words).toBeHidden();
  arrive();

  // A key that is pressed twice reaches the button itself, which the next question reuses.
  await expect(taker.words).toBeVisible();
  await taker.settled();
  await taker.button('Not known').evaluate(async (button) => {
    button.click();
    await Promise.resolve();
    button.click();
  });
  await taker.tap('Hold');
  const kinds = async () => (await taker.stored('events')).map(({ kind }) => kind);
  await expect.poll(kinds).toEqual(['opened', 'answered', 'held']);
});

test('home says so when the pack does not load, and can try again', async ({ page }) => {
  let isReachable = false;
  await onPack(page, (route, response) =>
    isReachable ? route.fulfill({ response }) : route.abort()
  );
  await page.goto('/');
  await expect(page.getByRole('alert')).toContainText('The protocols did not load');
  isReachable = true;
  const taker = new CallTaker(page);
  await Promise.all([page.waitForEvent('load'), taker.tap('Try again')]);
  await taker.tap('New call');
  await expect(taker.words).toBeVisible();
});
