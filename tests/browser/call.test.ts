import { expect, test } from '../support/fixtures';

test('two calls back to back share nothing', async ({ page, taker }) => {
  await taker.entry({ location: 'Mill Road', callback: '111222' });
  await taker.tap(/M5 Chest pain/, 'Mark sent', 'Not breathing', 'Faster');
  await taker.note('Dog in the yard');
  await taker.tap('Note');
  await page.getByRole('textbox', { name: 'A note' }).fill('half a thought');
  await taker.end('Help sent');

  await taker.tap('New call');
  await expect(page.getByRole('textbox', { name: 'Location' })).toHaveValue('');
  await expect(page.getByRole('timer')).toHaveText(/^0:0[01]$/);
  await expect(taker.level).toHaveText('No level yet');
  await expect(taker.beat).toBeHidden();
  await expect(taker.button('Back')).toBeDisabled();
  await taker.tap('Note');
  await expect(page.getByRole('textbox', { name: 'A note' })).toHaveValue('');
  await taker.tap('Report');
  await expect(page.getByRole('region', { name: 'Short report' })).toContainText('None yet');
  await expect(page.locator('body')).not.toContainText(/Mill Road|111222|62|Dog|thought|Chest/);

  await taker.tap('Not breathing', 'Child');
  await expect(taker.beat).toContainText('110');
  await expect(taker.beat).toContainText(/CPR 0:0[01]/);
});

test('markup typed into any field stays text', async ({ page, taker }) => {
  const markup = (field) => `<img src=x onerror="window.ran=1"><b>${field}</b> *{he}*`;
  const staysText = async (...fields) => {
    for (const field of fields) await expect(page.locator('body')).toContainText(markup(field));
    await expect(page.locator('img, b')).toHaveCount(0);
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
  };

  await taker.tap('New call');
  await taker.type('Location', markup('place'));
  await expect(taker.words).toContainText(markup('place'));
  await taker.tap('Yes');
  await taker.type('Callback number', markup('number'));
  await taker.tap('Yes');
  await taker.type('What happened', markup('complaint'));
  await taker.tap('One');
  await taker.type('Age', markup('age'));
  await staysText('age');
  await taker.type('Age', '40');
  await taker.tap('Yes', 'Normal', 'Male');
  await taker.type('Caller', markup('name'));
  await page.getByRole('searchbox').fill(markup('search'));
  await taker.note(markup('note'));
  await taker.tap('Send early or change the level', 'Red');
  await taker.type('Reason', markup('reason'));
  await taker.tap('Set the level', 'Report');
  await staysText('place', 'number', 'complaint', 'name', 'note', 'reason');

  await taker.end('Cut off');
  await page.getByRole('link', { name: 'History' }).click();
  await page.getByRole('searchbox').fill('<b>note</b>');
  await staysText('place', 'complaint');
  await page.getByRole('link', { name: /Cut off/ }).click();
  await staysText('place', 'number', 'complaint', 'name', 'note', 'reason');
});

test('a double tap answers one question', async ({ taker }) => {
  await taker.entry({ age: '25' });
  await taker.tap(/M5 Chest pain/, 'Yes');
  await expect(taker.words).toContainText('sweating');
  await taker.settled();
  await taker.button('No').dblclick();
  await taker.settled();
  await expect(taker.words).toContainText('feel sick');
});

test('number keys answer, and a held key answers once', async ({ page, taker }) => {
  await taker.entry({ age: '25' });
  await page.getByRole('searchbox').fill('m5');
  await page.keyboard.press('Enter');
  await taker.settled();
  await page.keyboard.down('1');
  await expect(taker.words).toContainText('sweating');
  await taker.settled();
  await page.keyboard.down('1');
  await page.keyboard.up('1');
  await expect(taker.words).toContainText('sweating');
  await page.keyboard.press('1');
  await expect(taker.level).toContainText('Red: send now');
});

test('an answer can be taken back or corrected, and the level follows until help is sent', async ({
  taker
}) => {
  await taker.entry({ age: '25' });
  await taker.tap(/M5 Chest pain/, 'Yes', 'Yes');
  await expect(taker.level).toContainText('Red: send now');
  await taker.tap('Back');
  await expect(taker.level).toHaveText('No level yet');
  await taker.answerNoUntil(/Instructions/);
  await expect(taker.level).toContainText('Yellow: send now');
  await taker.tap('Mark sent', /^Age 25/);
  await taker.type('Age', 'about 70');
  await expect(taker.level).toContainText('Red: tell the crew');
  await taker.tap('Crew told', /^Age about 70/);
  await taker.type('Age', '25');
  await expect(taker.level).toContainText('Red: help sent');

  await taker.tap('Send early or change the level', 'Yellow', 'Set the level');
  await expect(taker.page.getByRole('alert')).toContainText('A reason is needed');
  await taker.type('Reason', 'Age was misheard');
  await taker.tap('Set the level');
  await expect(taker.level).toContainText('Yellow: tell the crew');
});

test('Back returns what was typed, and a wrong read-back can be put right', async ({
  page,
  taker
}) => {
  await taker.tap('New call');
  await taker.type('Location', 'Mill Rd');
  await taker.tap('Back');
  await expect(page.getByRole('textbox', { name: 'Location' })).toHaveValue('Mill Rd');
  await taker.tap('Next', 'No');
  await taker.type('Location', 'Hill Rd');
  await expect(taker.words).toContainText('I have you at Hill Rd');
});

test('a call on hold waits, silent, while another is taken', async ({ page, taker }) => {
  await taker.entry({ location: 'Mill Road' });
  await taker.tap('Not breathing', 'On their back', 'Hold');
  await expect(taker.beat).toBeHidden();
  await taker.entry({ location: 'School Lane', age: '3 weeks', complaint: 'fever' });
  await expect(taker.level).toHaveText('No level yet');
  await taker.tap('Hold');
  await expect(page.getByRole('link', { name: /On hold/ })).toHaveCount(2);

  await page.getByRole('link', { name: /Mill Road/ }).click();
  await expect(taker.words).toContainText('heel of one hand');
  await expect(taker.beat).toBeVisible();
});

test('a call that is cut off is saved as Red, with what was half typed', async ({
  page,
  taker
}) => {
  await taker.tap('New call');
  await page.getByRole('textbox', { name: 'Location' }).fill('The farm past the qu');
  await taker.tap('End call');
  await expect(page.getByRole('main')).toContainText('Red The questions are not finished');
  await taker.tap('Cut off');
  await page.getByRole('link', { name: 'History' }).click();
  await expect(
    page.getByRole('link', { name: /The farm past the qu.*Cut off.*Red/ })
  ).toBeVisible();
});

test('the short report is copied and shared as the text on screen', async ({
  context,
  page,
  taker
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(() => (navigator.share = async ({ text }) => (window.shared = text)));
  await taker.entry();
  await taker.tap(/M5 Chest pain/, 'Report', 'Copy', 'Share');

  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toContain('Level: Red (M5-RX1)');
  expect(copied).toContain('Location: Mill Road, by the bridge\nCallback: 0712 345 678');
  expect(copied).toContain('Patient: Male, 62 years');
  expect(await page.evaluate(() => window.shared)).toBe(copied);
});

test('history finds a call by place, number, card or note', async ({ page, taker }) => {
  await taker.entry({ location: 'Café Road', callback: '0712 345 678' });
  await taker.tap(/M5 Chest pain/);
  await taker.note('Key under the mat');
  await taker.end('Help sent');
  await taker.tap('New call');
  await taker.end('False call');

  await page.getByRole('link', { name: 'History' }).click();
  const calls = page.getByRole('listitem');
  for (const query of ['cafe', '0712345', 'm5 red', 'MAT']) {
    await page.getByRole('searchbox').fill('');
    await expect(calls).toHaveCount(2);
    await page.getByRole('searchbox').fill(query);
    await expect(calls).toHaveText([/Café Road/]);
  }
});

test('an address that is typed before "Not breathing" reaches the report', async ({
  page,
  taker
}) => {
  await taker.tap('New call');
  await page.getByRole('textbox', { name: 'Location' }).fill('Mill Road');
  await taker.tap('Not breathing', 'Adult', 'Back', 'Report');
  await expect(page.getByRole('region', { name: 'Short report' })).toContainText(
    'Mill Road (not confirmed)'
  );
});

test("the metronome on the home screen leads back to a call's CPR, and leaves its beat alone", async ({
  page,
  taker
}) => {
  await taker.tap('New call', 'Not breathing', 'Child');
  await page.goBack();
  await page.getByRole('link', { name: 'CPR metronome' }).click();
  await expect(taker.words).toBeVisible();
  await expect(taker.beat).toContainText('30:2');
  await taker.end('Help sent');
  await expect(taker.beat).toBeHidden();
});
