import { expect, test, INSTALLED } from '../support/fixtures';
import { expectUsable } from '../support/layout';

const main = (page) => page.getByRole('main');

const PHONE = { width: 360, height: 640 };
const TABLET = { width: 1024, height: 768 };

/** Looks at the screen as it is on a tablet, and then as it is on a phone. */
async function atBothSizes(taker, look) {
  await taker.settled();
  const seen = [];
  for (const size of [TABLET, PHONE]) {
    await taker.page.setViewportSize(size);
    await expect(taker.details).toHaveCount(size === TABLET ? 1 : 0);
    seen.push(await look());
  }
  return seen;
}

/** Usable, and nothing in the main area has to be scrolled to. */
function expectFits(page, taker) {
  return atBothSizes(taker, async () => {
    await expectUsable(page);
    const overflow = await main(page)
      .getByRole('group')
      .first()
      .evaluate((words) => words.scrollHeight - words.clientHeight);
    expect(overflow).toBeLessThanOrEqual(1);
  });
}

async function toBreathing(taker, awake) {
  await taker.tap('New call');
  await taker.type('Location', 'Mill Road');
  await taker.tap('Yes', 'Not known', 'Not known', 'One', '65 or more', awake);
}

async function toCard(taker, card, patient = {}) {
  await taker.entry(patient);
  await taker.tap(card);
}

async function expectReported(page, taker, words) {
  if (await taker.button('More').isVisible()) await taker.tap('More');
  await taker.tap('Report');
  await expect(page.getByRole('region', { name: 'Short report' })).toContainText(words);
}

test.beforeEach(({ page }) => page.clock.install());

test.describe('on a phone and on a tablet', () => {
  test.use({ viewport: PHONE });

  test('ten seconds without a breath leads to CPR, and the answers never move', async ({
    page,
    taker
  }) => {
    await toBreathing(taker, 'No');
    await expectFits(page, taker);
    const places = () => atBothSizes(taker, () => taker.button('Not normal').boundingBox());
    const before = await places();
    await taker.tap('Time the breaths');
    await expect(taker.button('Start')).toBeVisible();
    await expectFits(page, taker);
    await taker.tap('Start');
    await page.clock.fastForward(10_000);
    await expect(main(page).getByRole('alert')).toContainText('Agonal');
    await expectFits(page, taker);
    expect(await places()).toEqual(before);

    await taker.tap('Record: Not normal');
    await expect(taker.level).toContainText('Unresponsive and not breathing normally');
    await expect(main(page)).toContainText('CPR');
    await expectReported(page, taker, /No breath for \d+ s: agonal/);
  });

  test('contractions under two minutes apart open the birth script', async ({ page, taker }) => {
    await toCard(taker, /C5 Pregnancy/, { age: '28', sex: 'Female' });
    await taker.tap('Yes', '37 or more', 'Nothing yet', 'Yes', 'No', 'Time the contractions');
    await taker.settled();
    await taker.button('Contraction starts').dblclick();
    await expect(taker.button('Record')).toBeDisabled();
    await page.clock.fastForward(80_000);
    await taker.tap('Contraction starts');
    await expectFits(page, taker);
    await taker.tap('Record: 2 or less', 'Yes');
    await expect(main(page)).toContainText('I8');
    await expectReported(page, taker, /Contractions 1 min \d+ s apart/);
  });

  test('a seizure that began before the call speaks up at five minutes', async ({
    page,
    taker
  }) => {
    await toCard(taker, /M14 Seizures/);
    await taker.tap('Yes', 'Said', 'Said', 'Said', 'Yes', 'Time the seizure');
    await expect(taker.button('3 min ago')).toBeVisible();
    await expectFits(page, taker);
    await taker.tap('3 min ago');
    await expectFits(page, taker);
    await taker.tap('Record: Under 5 minutes');
    await expect(taker.words).toContainText('more than one fit');
    await expect(main(page).getByRole('alert')).toHaveCount(0);

    await page.clock.fastForward(120_000);
    await expect(main(page).getByRole('alert')).toBeVisible();
    await expectFits(page, taker);
    await taker.tap('Seizure timer: 5 minutes or more', 'Record: 5 minutes or more');
    await expect(taker.level).toContainText('Seizure of five minutes or more');
    await expectReported(page, taker, /Seizure still going after 5 min/);
  });

  test('the stroke check raises the level at the first sign', async ({ page, taker }) => {
    await toCard(taker, /M16 Stroke/);
    await taker.tap('Yes');
    await expectFits(page, taker);
    await taker.tap('Check face, arm and speech');
    await expect(taker.words).toContainText('Ask him to smile');
    await taker.tap('Yes');
    await expect(taker.level).toContainText('New stroke sign');
    await expectFits(page, taker);
    await taker.tap('No', 'Not known');
    await expectFits(page, taker);
    await taker.type('Last seen well', '40 min');
    await expect(main(page)).toContainText('M16 Stroke');
    await expectReported(
      page,
      taker,
      /Last seen well: 40 min ago.*face affected, arm normal, speech not known/
    );
  });

  test("a baby's burns are marked on the infant figure", async ({ page, taker }) => {
    await toCard(taker, /T4 Burns/, { age: '6 months' });
    await taker.answerNoUntil(/How much of the body/);
    await taker.tap('Mark the burns on a figure');
    await expect(taker.button('Infant')).toHaveAttribute('aria-pressed', 'true');
    await taker.settled();
    await taker.button('front of head and neck, 9%').dblclick();
    await taker.button('back of head and neck, 9%').press('Space');
    await taker.tap('front of left arm, 4.5%');
    await expectFits(page, taker);

    await taker.tap('Adult');
    await expect(main(page).getByRole('status')).toContainText('13.5%');
    await expect(taker.button('Record: Under 20%')).toBeVisible();
    await expectFits(page, taker);
    await taker.tap('Infant', 'Record: 20% or more');
    await expectReported(
      page,
      taker,
      'Burns to about 22.5% (infant figure): front of head and neck, front of left arm'
    );
  });

  test("a card's notes are one tap from its question", async ({ page, taker }) => {
    await toCard(taker, /H4 Helicopter/);
    const question = await taker.words.innerText();
    await taker.tap(/guidance/i);
    await expect(main(page)).toContainText('The journey.');
    await atBothSizes(taker, () => expectUsable(page));
    await taker.tap('Return to the call');
    await expect(taker.words).toHaveText(question);
  });
});

test('a double tap is one breath, and steady breaths leave the answer to the call-taker', async ({
  page,
  taker
}) => {
  await toBreathing(taker, 'Yes');
  await taker.tap('Time the breaths', 'Start');
  for (const count of [1, 2, 3]) {
    await page.clock.fastForward(2000);
    await taker.button('Breath').dblclick();
    await expect(main(page)).toContainText(`${count} of 4 breaths`);
  }
  await page.clock.fastForward(2000);
  await taker.tap('Breath', 'Record');
  await expect(taker.words).toContainText('breathing normally');
  await expectReported(page, taker, /Breaths [\d.]+, [\d.]+, [\d.]+ s apart/);
});

test('"Not breathing" works while breaths are being timed, and ends the timing', async ({
  page,
  taker
}) => {
  await toBreathing(taker, 'No');
  await taker.tap('Time the breaths', 'Start', 'Not breathing');
  await expect(main(page)).toContainText('CPR');
  await taker.tap('Back');
  await expect(taker.button('Time the breaths')).toBeVisible();
});

test.describe('once installed', () => {
  test.use(INSTALLED);

  test('offline, a timer runs on through a reload and a hold, in its own call only', async ({
    page,
    context,
    taker
  }) => {
    await taker.readyOffline();
    await context.setOffline(true);
    await page.reload();
    await toCard(taker, /M14 Seizures/);
    await taker.tap('Time the seizure');
    await taker.type('When it began', 'a while');
    await expect(main(page).getByRole('alert')).toContainText('is not a time');
    await taker.type('When it began', '20 min');
    await page.reload();
    await taker.tap('Return to the seizure timer');
    await expect(main(page).getByRole('timer')).toHaveText(/^20:/);

    await taker.tap('Hold');
    await toCard(taker, /M14 Seizures/, { location: 'High Street' });
    await expect(taker.button('Time the seizure')).toBeVisible();
    await taker.end('Help sent');
    await page.clock.fastForward('10:00');
    await page.getByRole('link', { name: /Mill Road/ }).click();
    await taker.tap('Return to the seizure timer', 'It has stopped', 'Record: 5 minutes or more');
    await expect(taker.details).toContainText(/Seizure has stopped\s*Yes/);
    await taker.end('Help sent');

    await page.getByRole('link', { name: 'History' }).click();
    await page.getByRole('link', { name: /Mill Road/ }).click();
    await expect(page.getByText(/^Seizure stopped after 3\d min( \d+ s)?$/)).toBeVisible();
  });
});

test.describe('on the Harar pack, on a phone', () => {
  test.use({ viewport: { width: 360, height: 640 } });

  test('the band gives the response, with nothing to mark sent for no ambulance', async ({
    page,
    taker
  }) => {
    await page.evaluate(() => localStorage.setItem('stayline.preferences', '{"pack":"harar"}'));
    await page.reload();
    await taker.tap('New call');
    const height = (await taker.level.boundingBox()).height;
    const setLevel = async (level) => {
      await taker.tap('More', 'Send early or change the level', level);
      await page.getByRole('textbox', { name: 'Reason' }).fill('The doctor advised it');
      await taker.tap('Set the level');
    };

    await setLevel('B');
    await expect(taker.level).toContainText('BLS, lights only');
    await expect(taker.button('Mark sent')).toBeVisible();
    expect((await taker.level.boundingBox()).height).toBe(height);
    await setLevel('Omega');
    await expect(taker.level).toContainText('No ambulance. Advise a visit');
    await expect(taker.button('Mark sent')).toHaveCount(0);

    await taker.tap('More', 'EMS response table');
    await expect(main(page).getByRole('term').first()).toBeVisible();
    await taker.settled();
    await expectUsable(page);
    await taker.tap('Return to the call');
    await expect(main(page).getByRole('textbox', { name: 'Location' })).toBeVisible();
  });
});
