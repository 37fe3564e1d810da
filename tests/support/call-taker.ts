import { expect } from '@playwright/test';

/**
 * Runs in the page. It fires the double-tap guard's timer early, knowing it by its length, because
 * waiting for it would be a fifth of the tests' time.
 */
async function guardIsDown() {
  const GUARD_MS = 350;
  if (!window.hurryGuard) {
    const set = setTimeout;
    window.hurryGuard = () => undefined;
    window.setTimeout = (work, delay, ...rest) => {
      const id = set(work, delay, ...rest);
      if (delay === GUARD_MS) window.hurryGuard = () => (clearTimeout(id), work());
      return id;
    };
  }
  while (document.querySelector('.guard')) {
    await new Promise((next) => setTimeout(next, 30));
    window.hurryGuard();
  }
  return true;
}

/** Drives the app as a call-taker does: by what is on the screen. */
export class CallTaker {
  constructor(page) {
    this.page = page;
    this.words = page.locator('#words');
    this.level = page.getByRole('region', { name: 'Level' });
    this.beat = page.getByRole('region', { name: 'CPR beat' });
    this.details = page.getByRole('complementary', { name: 'Call details' });
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: typeof name === 'string' });
  }

  async tap(...names) {
    for (const name of names) {
      await this.settled();
      await this.button(name).first().click();
    }
  }

  /** The screen ignores taps for a moment after each one. */
  async settled() {
    await this.page.waitForFunction(guardIsDown);
  }

  async type(label, text) {
    const field = this.page.getByRole('main').getByRole('textbox', { name: label });
    await field.fill(text);
    await field.press('Enter');
  }

  async readyOffline() {
    await expect(this.page.getByRole('link', { name: 'Ready offline' })).toBeVisible({
      timeout: 60_000
    });
  }

  /** From "New call" to the choice of card. */
  async entry({
    location = 'Mill Road, by the bridge',
    callback = '0712 345 678',
    complaint = 'chest pain',
    age = '62',
    sex = 'Male',
    name = 'His wife'
  } = {}) {
    await this.tap('New call');
    await this.type('Location', location);
    await this.tap('Yes');
    await this.type('Callback number', callback);
    await this.tap('Yes');
    await this.type('What happened', complaint);
    await this.tap('One');
    await this.type('Age', age);
    await this.tap('Yes', 'Normal', sex);
    await this.type('Caller', name);
  }

  /** Answers "No", or failing that "Not known", until the words on screen match. */
  async answerNoUntil(words) {
    const main = this.page.getByRole('main');
    for (let taps = 0; !words.test(await main.innerText()); taps++) {
      if (taps > 30) throw new Error(`The call never came to ${words}.`);
      await this.tap(/^(No|Not known|Said)$/);
    }
  }

  async note(text) {
    await this.tap('Note');
    await this.page.getByRole('textbox', { name: 'A note' }).fill(text);
    await this.tap('Save note');
  }

  async end(outcome) {
    await this.tap('End call', outcome);
    await expect(this.button('New call')).toBeVisible();
    await this.settled();
  }

  /** Reads a table of the device's database, around the app. */
  stored(table) {
    return this.page.evaluate(async (name) => {
      const result = (request) =>
        new Promise((resolve, reject) => {
          request.onsuccess = () => resolve(request.result);
          request.onerror = () => reject(request.error);
        });
      const database = await result(indexedDB.open('stayline'));
      const rows = await result(database.transaction(name).objectStore(name).getAll());
      database.close();
      return rows;
    }, table);
  }
}
