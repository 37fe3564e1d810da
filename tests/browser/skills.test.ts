import { expect, test } from '../support/fixtures';
import { expectUsable } from '../support/layout';
import { motionSamples } from '../support/motion';

test.use({ viewport: { width: 360, height: 640 } });

const open = (page, name) => page.getByRole('link', { name }).first().click();
const figure = (page, label) => page.locator(`dt:text-is("${label}") + dd`);

/** Sends each sample as the sensor would, stamped with its own time, without waiting for it. */
function feed(page, samples) {
  return page.evaluate((all) => {
    const began = performance.now();
    for (const { at, ...accelerationIncludingGravity } of all) {
      const event = new DeviceMotionEvent('devicemotion', { accelerationIncludingGravity });
      dispatchEvent(Object.defineProperty(event, 'timeStamp', { value: began + at }));
    }
  }, samples);
}

test('the trainer says why it has no sensor, and with one finds the rate and the pause', async ({
  page,
  taker
}) => {
  await page.goto('/practise/compressions');
  await expect(page.getByText('rate only, not depth')).toBeVisible();
  const answerAsIos = (answer) =>
    page.evaluate((given) => (DeviceMotionEvent.requestPermission = async () => given), answer);

  await answerAsIos('denied');
  await taker.tap('Motion sensor', 'Start');
  await expect(page.getByRole('alert')).toContainText('was not allowed');
  await answerAsIos('granted');
  await taker.tap('Start');
  await expect(page.getByRole('alert')).toContainText('no motion sensor');
  await expect(taker.beat).toBeHidden();

  // From here the sensor is alive, however long the test takes to send its first push.
  await page.evaluate(() => {
    const accelerationIncludingGravity = { x: 0, y: 0, z: 9.81 };
    window.still = setInterval(
      () => dispatchEvent(new DeviceMotionEvent('devicemotion', { accelerationIncludingGravity })),
      100
    );
  });
  await taker.tap('Without the beat', 'Start');
  await taker.settled();
  await page.evaluate(() => clearInterval(window.still));
  const bouts = [2, 28].map((from) => ({ from, pushes: 33, rate: 110 }));
  await feed(page, motionSamples({ seconds: 46, bouts, harmonics: 0.5, rebound: 1 }));
  await expect(page.getByText('Good rate')).toBeVisible();
  await expectUsable(page);

  await taker.tap('Stop');
  await expect(figure(page, 'Average rate')).toHaveText(/^(109|110|111)$/);
  await expect(figure(page, 'Pauses')).toHaveText('1');
  await expect(figure(page, 'Longest')).toHaveText(/^[89] s$/);
  await expect(page.getByText('Added to your training record')).toBeVisible();
  await open(page, 'Practise');
  await expect(page.getByRole('region', { name: 'Due next' })).toContainText('without the beat');
});

test("a round of taps leaves a real call's beat running", async ({ page, taker }) => {
  await page.goto('/practise/compressions');
  await open(page, 'Practise');
  await open(page, 'Home');
  await taker.tap('New call', 'Not breathing', 'Adult');
  await expect(taker.beat).toBeVisible();
  await page.evaluate(() => history.go(-3));
  await expect(page.getByText('A beat is already running')).toBeVisible();
  await taker.tap('Start', 'Tap for each push', 'Stop');

  await expect(page.getByText('Too short to record')).toBeVisible();
  await open(page, 'Practise');
  await expect(taker.beat.getByRole('link', { name: 'To call' })).toBeVisible();
});

test('a missed drill quotes its script, comes back, is printed and can be cleared', async ({
  page,
  taker
}) => {
  await page.goto('/practise');
  await open(page, 'On-scene drills');
  await open(page, 'The cord comes first');
  await taker.tap(/on her knees/, 'Next', 'Push it back in');
  await expect(page.getByText('Not this: Push it back in')).toBeVisible();
  await expect(page.getByRole('blockquote')).toContainText('Do not touch the cord');
  await expectUsable(page);

  const script = page.getByRole('link', { name: 'Script: Childbirth' });
  await expect(script).toHaveAttribute('href', '/look-up/open-ises/scripts/childbirth');
  // Leaving and coming back keeps the place.
  await open(page, 'Drills');
  await expect(page.getByRole('heading', { name: 'Bleeding' })).toBeVisible();
  await page.goBack();
  await taker.tap('Next', 'Tell her not to push', 'Finish');
  await expect(page.getByRole('heading', { name: '2 of 3 right' })).toBeVisible();

  await open(page, 'Drills');
  await open(page, 'Practise');
  await expect(page.getByRole('link', { name: /The cord comes first.*67%/ })).toBeVisible();
  await open(page, 'Training record');
  await page.getByLabel('Your name').fill('Amina Yusuf');
  await expectUsable(page);
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('article')).toContainText(/Amina Yusuf.*not a certificate.*67%/s);
  await expect(page.getByRole('button')).toHaveCount(0);

  await page.emulateMedia({ media: 'screen' });
  await taker.tap('Clear the record', 'Clear it for good');
  await expect(page.getByText('Nothing has been practised')).toBeVisible();
});
