/** `npm run walk` takes WALK_CALLS calls, 25 to a shift. WALK_SEED takes the same ones again. */
import { expect, INSTALLED, test } from '../support/paired';
import { Dice } from '../support/walk/dice';
import { PACKS, Shift } from '../support/walk/shift';
import { Tablet } from '../support/walk/tablet';

const CALLS = Number(process.env.WALK_CALLS ?? 0);
const SEED = process.env.WALK_SEED ?? '1';
const SHIFT = 25;

async function walk({ browser, server }, seed, options) {
  const context = await browser.newContext({ baseURL: server.url, ...INSTALLED });
  const tablet = new Tablet(context, new Dice(seed));
  const shift = new Shift(tablet, server, options);
  try {
    expect((await shift.work()).sort()).toEqual(PACKS);
  } catch (cause) {
    const shown = await tablet.page?.innerText('body').catch(() => 'No page.');
    console.log(
      [`WALK_SEED=${SEED}, in "${test.info().title}":`, ...tablet.steps, shown].join('\n')
    );
    throw cause;
  } finally {
    await context.close();
  }
  return shift;
}

if (!CALLS) {
  test('through every kind of fault, the screen, the device and the server agree with what was tapped', async ({
    browser,
    server
  }) => {
    const { tablet, upsets } = await walk({ browser, server }, SEED, { length: 4, calm: 4 });
    const kinds = [...Object.keys(upsets), 'double tap', 'update'];
    expect(Object.keys(tablet.met).sort()).toEqual(kinds.sort());
  });
}

for (let first = 1; first <= CALLS; first += SHIFT) {
  const length = Math.min(SHIFT, CALLS - first + 1);
  test(`calls ${first} to ${first + length - 1} are all on record`, async ({ browser, server }) => {
    test.setTimeout(length * 30_000);
    const { tablet, calls } = await walk({ browser, server }, `${SEED} ${first}`, {
      length,
      calm: 8
    });
    const taps = calls.flatMap((call) => call.taps).length;
    console.log(JSON.stringify({ calls: calls.length, taps, ...tablet.met }));
  });
}
