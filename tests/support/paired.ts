/** Browsers that are devices of one centre. */
import { test as base, expect } from '@playwright/test';
import { CallTaker } from './call-taker';
import { ADMINISTRATOR } from './centre';
import { startServer } from './server';

/** Each test has a server of its own, which nobody has set up yet. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads fixtures from this pattern
  async server({}, use) {
    const server = await startServer();
    const { port, place } = server;
    server.restart = async () => Object.assign(server, await startServer({ port, place }));
    await use(server);
    await server.stop();
  },

  /** Opens a blank browser with its own storage. A breach of the security policy fails the test. */
  async device({ browser, server }, use) {
    const contexts = [];
    await use(async (options = {}, within = browser) => {
      const context = await within.newContext({ baseURL: server.url, ...options });
      contexts.push(context);
      const page = await context.newPage();
      page.on('console', (message) =>
        expect.soft(message.text()).not.toContain('Content Security Policy')
      );
      page.on('pageerror', (error) => expect.soft(error).toBeUndefined());
      return new CallTaker(page);
    });
    await Promise.all(contexts.map((context) => context.close()));
  }
});

export const syncLine = ({ page }) => page.getByRole('link', { name: /Settings/ });

export async function follow(taker, name) {
  await taker.settled();
  await taker.page.getByRole('link', { name }).first().click();
}

export async function pair(taker, code) {
  await taker.page.goto(`/pair#${code}`);
  await taker.tap('Pair');
  await expect(syncLine(taker)).toContainText('All synced');
  return taker;
}

export async function givePin(taker, { name, pin } = ADMINISTRATOR) {
  await taker.tap(name);
  await taker.page.getByLabel('PIN').fill(pin);
  await taker.tap('Go on duty');
}

/** Makes a new browser a shared tablet, with someone on duty. */
export async function onDuty(taker, centre, person = ADMINISTRATOR) {
  await pair(taker, await centre.pairingCode());
  await follow(taker, /^Go on duty/);
  await givePin(taker, person);
  await expect(taker.page.getByText(`On duty: ${person.name}`)).toBeVisible();
  return taker;
}

export { INSTALLED } from './fixtures';
export { expect };

export const DIRECTOR = { name: 'Hana', role: 'director', password: 'a long enough password' };

export async function signIn(taker, { name, password }, path) {
  await taker.page.goto(path);
  await taker.page.getByLabel('Name').fill(name);
  await taker.page.getByLabel('Password').fill(password);
  await taker.tap('Sign in');
  await expect(taker.button('Sign out')).toBeVisible();
  return taker;
}
