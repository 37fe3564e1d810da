/** What goes wrong in the middle of a call. Afterwards the call must be where it was. */
import { expect } from '@playwright/test';
import { fetchUpdate, nextVersion } from '../next-version';
import { startServer } from '../server';
import { DETOURS } from './moves';
import { button, IN_CALL, NEW_CALL, rowOf } from './tablet';

const HOUR_MS = 3_600_000;
let nextBuild;

/** Half the time, something is typed or tapped at the last moment. */
function losingThePage(fault) {
  return async (tablet, call) => {
    if (tablet.screen.field && tablet.dice.oneIn(2)) await tablet.type('half ty');
    const place = ({ path, words, level, field, answers }) => ({
      path,
      words,
      level,
      field,
      answers
    });
    const before = place(tablet.screen);
    await fault(tablet, call);
    expect(place(tablet.screen), 'the call is where it was').toEqual(before);
  };
}

const jump = (sign) => (tablet) =>
  tablet.page.evaluate((ms) => window.time.jump(ms), sign * (1 + tablet.dice.below(9)) * HOUR_MS);

export const FAULTS = {
  reload: losingThePage(async (tablet) => {
    await tablet.page.reload();
    await tablet.see(IN_CALL);
  }),

  'closed tab': losingThePage(async (tablet, call) => {
    await tablet.page.close();
    await tablet.openTab('/');
    // The app goes back into the call by itself, unless the clock says that it is an old one.
    await tablet.see({ within: `${IN_CALL.within}, ${rowOf(call).within}` });
    await tablet.visit(`/call/${call.id}`, IN_CALL);
  }),

  /** The first tab stays open, and goes on saving and syncing beside the second. */
  'second tab': losingThePage(async (tablet, call) => {
    await tablet.otherTab?.close();
    tablet.otherTab = tablet.page;
    // Nobody changes tabs within the frame that follows a tap.
    await tablet.page.evaluate(() => window.time.pass(1000));
    await tablet.openTab(`/call/${call.id}`);
    await tablet.tap(button('Continue it here'), IN_CALL);
    await expect(tablet.otherTab.getByText('open in another window')).toBeVisible();
  }),

  'network cut': (tablet) => tablet.context.setOffline(true),

  async 'full disk'(tablet, call) {
    await tablet.page.evaluate(() => window.setDiskFull(true));
    await DETOURS.note(tablet, call);
    await tablet.see({ within: '[role=alert]', name: 'Not saved' });
  },

  'clock forward': jump(1),
  'clock back': jump(-1)
};

export const REPAIRS = {
  'network back': (tablet) => tablet.context.setOffline(false),
  'room on the disk': (tablet) => tablet.page.evaluate(() => window.setDiskFull(false))
};

/** The server is killed and comes back as the next version, which the tablet fetches mid-call. */
export async function releaseUpdate(tablet, server) {
  nextBuild ??= nextVersion((code, file) =>
    file.includes('entry/start') ? `${code}\nwindow.isNextVersion = true;` : code
  );
  await server.stop();
  const { port, place } = server;
  Object.assign(server, await startServer({ port, place, root: nextBuild }));
  await tablet.context.setOffline(false);
  await fetchUpdate(tablet.page);
}

/** Between calls. */
export async function takeUpdate(tablet) {
  const isNext = () => tablet.page.evaluate(() => window.isNextVersion === true);
  // A browser starts a waiting version by itself once the last tab has closed.
  if (await isNext()) return;
  // An update is rightly refused until the taps that waited for the disk are on it.
  await expect(tablet.page.getByRole('alert').filter({ hasText: 'Not saved' })).toBeHidden();
  await tablet.see(button('Update now'));
  await Promise.all([tablet.page.waitForEvent('load'), tablet.taker.tap('Update now')]);
  await tablet.see(NEW_CALL);
  expect(await isNext()).toBe(true);
}
