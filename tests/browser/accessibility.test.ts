import { expect, test } from '../support/fixtures';
import { expectUsable, faultsAtDoubleText } from '../support/layout';

test.use({ viewport: { width: 360, height: 640 }, serviceWorkers: 'block' });

/** The screens that no other story checks, and words that show that each has come. */
const SCREENS = {
  '/metronome': 'Stopped',
  '/readiness': 'Offline copy',
  '/duty': 'PINs are for',
  '/pair': 'Pairing code',
  '/look-up/harar/entry': 'Favourite',
  '/look-up/harar/pages/levels': 'Favourite',
  '/look-up/harar/departures': 'Favourite',
  '/look-up/harar/print': 'Flip cards',
  '/practise': 'So far',
  '/practise/cases': 'Choose a caller'
};

const focused = (page) => page.locator(':focus');

async function check(page) {
  await expectUsable(page);
  expect(await faultsAtDoubleText(page), page.url()).toEqual([]);
}

/** Follows a link of the app's own, which is quicker than loading the app again. */
function visit(page, href) {
  return page.evaluate((to) => {
    const link = Object.assign(document.createElement('a'), { href: to });
    document.body.append(link);
    link.click();
    link.remove();
  }, href);
}

/** Tabs to the control with these words, and presses Enter. */
async function press(taker, words) {
  const { page } = taker;
  const isThere = () =>
    page.evaluate((pattern) => {
      const control = document.activeElement;
      return control.matches('a, button') && pattern.test(control.innerText.trim());
    }, words);

  await taker.settled();
  for (let tabs = 0; !(await isThere()); tabs++) {
    if (tabs > 60) throw new Error(`Tab never came to ${words}.`);
    await page.keyboard.press('Tab');
  }
  await page.keyboard.press('Enter');
}

/** Types into the field that has taken the focus, which must carry the question with it. */
async function enter({ page, words }, label, text) {
  await expect(focused(page)).toHaveAccessibleName(label);
  await expect(focused(page)).toHaveAccessibleDescription(/\w/);
  await expect(words).toBeVisible();
  await page.keyboard.insertText(text);
  await page.keyboard.press('Enter');
}

/** Presses a number key, once the question has the focus and so has been read out. */
async function answer(taker, key) {
  await expect(taker.words).toBeFocused();
  await taker.settled();
  await taker.page.keyboard.press(key);
}

test('a call is taken, sent and worked with keys alone, and each change is announced', async ({
  page,
  taker
}) => {
  await visit(page, '/fleet');
  await press(taker, /^Add the demo centre/);
  await expect(taker.button('Remove the demo centre')).toBeVisible();
  await visit(page, '/');

  await press(taker, /^New call/);
  await enter(taker, 'Location', 'Mill Road');
  await answer(taker, '1');
  await enter(taker, 'Callback number', '0712 345 678');
  await answer(taker, '1');
  await enter(taker, 'What happened', 'chest pain');
  await answer(taker, '1');
  await enter(taker, 'Age', '25');
  for (const key of '111') await answer(taker, key);
  await enter(taker, 'Caller', 'His wife');
  await expect(taker.button(/M5 Chest pain/).first()).toBeVisible();
  await check(page);
  await enter(taker, 'Find a card', 'M5');

  const box = await taker.button('Yes').boundingBox();
  const level = taker.level.getByRole('status');
  await expect(level).not.toContainText('Red');
  for (const key of '11') await answer(taker, key);
  await expect(level).toContainText('Red: send now');
  // The answers stay under the thumb as the level rises.
  expect(await taker.button('Yes').boundingBox()).toEqual(box);
  expect(box.height).toBeGreaterThanOrEqual(64);
  await expect(taker.words).toHaveCSS('font-size', '28px');
  await check(page);

  await press(taker, /^Pick unit/);
  await press(taker, /^Send Demo ALS 1/);
  await expect(level).toContainText('Red: help sent');
  await expect(taker.words).toBeFocused();
  await press(taker, /^End call/);
  await expect(focused(page)).toHaveText('How did the call end?');
  await press(taker, /^Help sent/);

  await press(taker, /^Board/);
  await press(taker, /^Demo ALS 1\s*Sent/);
  await press(taker, /^M5/);
  await press(taker, /^Back to the job/);
  for (const status of ['En route', 'On scene', 'Transporting', 'At hospital', 'Handed over']) {
    await press(taker, new RegExp(`^${status}$`));
  }
  expect(await faultsAtDoubleText(page)).toEqual([]);
  await press(taker, /^Available$/);
  // The button has given way to a link, and the focus stays beside it.
  await expect(page.getByRole('region', { name: 'Status' }).locator(':focus')).toHaveText(/Done/);
  await press(taker, /^Done/);
  await expect(page.getByText('No unit is on a job.')).toBeVisible();
});

test('CPR fits a phone, and with reduced motion each push is drawn without a fade', async ({
  page,
  taker
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await check(page);
  await taker.tap('New call');
  await taker.type('Location', 'Mill Road');
  await taker.tap('Not breathing', 'Adult');
  await expect(taker.words).toBeInViewport({ ratio: 1 });

  const drawn = await taker.beat.evaluate(async (beat) => {
    const opacities = new Set();
    const counts = new Set();
    while (counts.size < 4 || opacities.size < 2) {
      await new Promise(requestAnimationFrame);
      const ring = beat.querySelector('.flash');
      if (ring) opacities.add(getComputedStyle(ring).opacity);
      counts.add(beat.querySelector('.count').textContent);
    }
    return [...opacities].sort();
  });
  expect(drawn).toEqual(['0', '1']);
  await check(page);

  // With text at twice the size, the call to send help, the beat and the words all show.
  await page.evaluate(() => (document.documentElement.style.fontSize = '200%'));
  await expect(page.locator('.large-text')).toHaveCount(1);
  await expect(taker.button('Mark sent')).toBeInViewport({ ratio: 1 });
  await expect(taker.beat).toBeInViewport({ ratio: 1 });
  await expect(taker.words).toBeInViewport({ ratio: 1 });
  await page.evaluate(() => (document.documentElement.style.fontSize = ''));

  await taker.tap('End call');
  await check(page);
  await taker.tap('Help sent');
  await visit(page, '/history');
  await expect(page.getByRole('link', { name: /Mill Road/ })).toBeVisible();
  await check(page);
  await page.getByRole('link', { name: /Mill Road/ }).click();
  await expect(page.getByText('Timeline')).toBeVisible();
  await check(page);
});

test('the other screens are usable, in the theme that was chosen', async ({ page, taker }) => {
  await taker.tap('Use the night theme');
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'night');

  for (const [path, words] of Object.entries(SCREENS)) {
    await visit(page, path);
    await expect(page).toHaveURL(path);
    await expect(page.getByText(words).first()).toBeVisible();
    await check(page);
  }
});
