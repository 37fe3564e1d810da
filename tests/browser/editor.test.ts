import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { checkSource, compileSource } from '../../src/lib/authoring/source';
import { openDatabase } from '../../src/lib/server/database/open';
import { publish } from '../../src/lib/server/versions/publish';
import { ADMINISTRATOR, SETTINGS, TestCentre } from '../support/centre';
import { expectUsable } from '../support/layout';
import { acceptAll } from '../support/packs';
import { DIRECTOR, expect, follow, INSTALLED, onDuty, signIn, test } from '../support/paired';
import { madeUp } from '../support/translations';

const PHONE = { viewport: { width: 360, height: 640 } };
/** A worker reads the whole pack first. */
const COMPILING = { timeout: 60_000 };
const MARKUP = 'Unlock the <b>door</b> <img src=x> now.';
const [AMHARIC, ARABIC] = ['አማርኛ', 'العربية'];

const partsOf = (page) => ({
  row: (text) => page.locator('summary', { hasText: text }).first(),
  field: (name) => page.getByLabel(name, { exact: true }),
  link: (name) => page.getByRole('link', { name })
});

async function downloaded(button) {
  const [download] = await Promise.all([button.page().waitForEvent('download'), button.click()]);
  return readFileSync(await download.path(), 'utf8');
}

function upload(input, text) {
  return input.setInputFiles({ name: 'file', mimeType: 'text/plain', buffer: Buffer.from(text) });
}

async function openPackFile(director) {
  const { page } = director;
  const harar = page.getByRole('article', { name: /Harar/ });
  const file = await downloaded(harar.getByRole('button', { name: 'Download', exact: true }));
  const input = page.getByLabel('A pack file');
  for (const [text, refusal] of [
    [file.slice(0, 5000), 'damaged or cut short'],
    [file.replace('under: 0.25', 'under: 0.15'), 'does not match its checksum'],
    [file.replace('"version": 1', '"version": 2'), 'from a newer Stayline']
  ]) {
    await upload(input, text);
    await expect(page.getByRole('alert')).toContainText(refusal);
  }
  await page.reload();
  await expect(harar).toBeVisible();
  await expect(page.getByRole('region', { name: 'Drafts' })).toBeHidden();
  await upload(input, file);
  await expect(page.getByRole('heading', { name: /Harar 1\.1/ })).toBeVisible();
}

async function changeCard(director) {
  const { page } = director;
  const { row, field, link } = partsOf(page);
  await link(/^Edit$/).click();
  await field('Find a card or script').fill('fever');
  await expectUsable(page);
  await link('8 Child with fever').click();

  await row('8-D1').click();
  await field('Age: under (years)').fill('0.5');
  await expect(row('8-D1')).toContainText('When Age is under 0.5 years');
  await expect(page.getByText('the label still says “Fever under 3 months of age”')).toBeVisible();
  await field('Add a test').selectOption('malaria');
  await expect(row('8-D1')).toContainText('0.5 years and History of malaria is “Yes”');
  await director.tap('Undo');
  await expect(row('8-D1')).not.toContainText('malaria');
  await director.tap('Undo');
  await expect(field('Age: under (years)')).toHaveValue('0.25');

  await row('8-DX1').click();
  await expect(field('Label')).toBeHidden();
  await director.tap('Change only here');
  await field('Label').fill('Cannot be woken');

  await row('had malaria?').click();
  await field('Wording').fill('Has {he} *ever* had malaria?');
  await page.getByRole('region', { name: 'Questions' }).getByText('Move up').click();
  await expect(field('Wording')).toHaveValue('Has {he} *ever* had malaria?');
  const next = page.locator('li', { has: row('ever had malaria') }).locator('+ li');
  await expect(next).toContainText('neck stiff');

  await director.tap('Add a note');
  await field('New wording').fill('ወባ');
  await director.tap('Add');
  await expect(row('ወባ')).toBeVisible();
  // Until the draft is on the disk, the page objects to being left.
  await page.waitForFunction(() => dispatchEvent(new Event('beforeunload', { cancelable: true })));
  await page.reload();
  for (const kept of ['ever had malaria', '8-DX1 · Cannot be woken', 'ወባ']) {
    await expect(row(kept)).toBeVisible();
  }
  await row('8-D1').click();
  await expectUsable(page);
}

async function addAndRetireCards(director) {
  const { page } = director;
  const { row, field, link } = partsOf(page);
  await link('All cards').click();
  await director.tap('Add a card');
  await field('Title').fill('Malaria');
  await field('Number').fill('17');
  await field('Most like').selectOption('8');
  await director.tap('Add the card');
  await expect(row('17-1 · Fever under 3 months')).toBeVisible();

  await link('All cards').click();
  await link(/^4 /).click();
  await row('Retire this card').click();
  await expect(page.getByText('17 Malaria asks its questions.')).toBeVisible();
  await director.tap('Retire the card');
  await expect(link('17 Malaria')).toBeVisible();
  await expect(link(/^4 /)).toBeHidden();
  await director.tap('Undo', 'Undo');
  await expect(link(/^4 /)).toBeVisible();
  await expect(link('17 Malaria')).toBeHidden();
}

async function changeLevelAndScript(director) {
  const { page } = director;
  const { row, field, link } = partsOf(page);
  await link('Levels and settings').click();
  await row(/^\s*E\s*ALS or BLS/).click();
  await field('Name of the level').fill('Echo');
  await director.tap('Rename everywhere', 'Remove this level');
  await expect(page.getByRole('alert')).toContainText('Echo is still used');
  await expectUsable(page);

  await link('All cards').click();
  await page.locator('a[href$="/scripts/cpr-adult"]').click();
  await row('flat on').click();
  await director.tap('Add a step after this one');
  await field('Words of the new step').fill(MARKUP);
  await director.tap('Add');
  await expect(field('Words to say')).toHaveValue(MARKUP);
  await row('Next → step').click();
  await expectUsable(page);
}

async function previewAndKeep(director) {
  const { page } = director;
  await follow(director, 'Preview');
  await expect(page.getByText('Preview of a draft')).toBeVisible(COMPILING);
  await director.tap(/Not breathing/, /^Adult/, 'On their back');
  await expect(director.words).toHaveText(MARKUP);
  await expect(director.words.locator('b, img')).toHaveCount(0);
  await expect(director.level).toContainText('Echo');
  await expect(director.beat).toBeVisible();
  await expectUsable(page);

  await director.tap('Keep as a test call');
  await expect(director.beat).toBeHidden();
  await page.getByLabel('Name').fill('An adult collapses');
  await page.getByLabel('The level that it must get').selectOption('Echo');
  await director.tap('Keep the test call');
  await expect(page.getByText('Kept.')).toBeVisible();
  expect(await director.stored('calls')).toEqual([]);
  expect(await director.stored('outbox')).toEqual([]);

  await follow(director, /^Changes$/);
  await expect(page.getByText('No problems so far')).toBeVisible(COMPILING);
  await expect(page.getByRole('article', { name: 'The whole pack' })).toContainText('Echo');
  await expect(page.getByText('Downgraded: 0')).toBeVisible();
  await expectUsable(page);
}

/** Fills in the sheet, but for the question about the callback number. */
function translated(sheet, tag) {
  const rows = Papa.parse(sheet).data;
  for (const row of rows) {
    if (row[4] === 'Missing' && row[0] !== 'fact.callback.ask') row[3] = madeUp(row[2], tag);
  }
  return Papa.unparse(rows);
}

async function translate(director) {
  const { page } = director;
  await follow(director, 'Languages');
  for (const [tag, english, name] of [
    ['ar', 'Arabic', ARABIC],
    ['am', 'Amharic', AMHARIC]
  ]) {
    await director.tap(english);
    const panel = page.getByRole('region', { name });
    const blank = await downloaded(panel.getByRole('button', { name: /^Spreadsheet/ }));
    const [input, sheet] = [panel.getByLabel('Import the'), translated(blank, tag)];
    await upload(input, sheet.replace(/[ء-ፗ]/g, '?'));
    await expect(panel.getByRole('alert')).toContainText('CSV UTF-8');
    await upload(input, sheet);
    await expect(panel).toContainText('1 empty, 0 left out');
    await panel.getByRole('button', { name: /^Import [\d,]+ lines/ }).click();
  }

  const panel = page.getByRole('region', { name: AMHARIC });
  await panel.getByText('Read or correct lines').click();
  await panel.getByLabel('Find a line').fill('Chest pain: title');
  await panel.getByRole('button', { name: /Chest pain: title/ }).click();
  await panel.getByLabel('Translation', { exact: true }).fill('ሐጨሠ <b>');
  await director.tap('Save the line');
  await expectUsable(page);
}

/** The server's own code, with the quick checks. The story of publishing waits for the proof. */
async function publishUnproved(server, files) {
  const { pack } = compileSource(files);
  const database = await openDatabase(server.place);
  const signed = { files, hash: pack.hash, name: 'Dr Hana', decisions: acceptAll(pack) };
  await publish(database, async (source) => checkSource(source), DIRECTOR.name, signed);
  await database.destroy();
  return pack;
}

async function callInTranslation(taker) {
  const { page } = taker;
  await taker.tap('New call', AMHARIC);
  await taker.type('Location', 'ሐቀሠ 12');
  const yes = page.getByRole('button', { name: /Yes$/ });
  await expect(taker.words.locator('[lang=am]')).toContainText('ሐቀሠ 12');
  const place = await yes.boundingBox();
  await taker.tap(ARABIC);
  await expect(yes).toHaveAccessibleName(`${madeUp('Yes', 'ar')} Yes`);
  expect(await yes.boundingBox()).toEqual(place);
  await page.reload();
  await expect(taker.words.locator('[lang=ar]')).toHaveAttribute('dir', 'rtl');
  await expectUsable(page);

  await taker.tap(/Yes$/);
  await expect(taker.words).toContainText('Not translated');
  await taker.tap(AMHARIC, 'Change card');
  await page.getByLabel('Find a card').fill('ሀጨሰ');
  await expect(page.getByRole('region', { name: 'Best matches' })).toContainText('ሐጨሠ <b>');
  await taker.tap('Not breathing', /Adult$/);
  await expect(taker.words.locator('[lang=am]')).toBeVisible();
  await taker.end('Help sent');
  await taker.tap('New call');
  await expect(taker.button(AMHARIC)).toHaveAttribute('aria-pressed', 'true');
}

test('a director opens a pack, edits and translates it, and it is read to a caller offline', async ({
  server,
  device
}) => {
  test.setTimeout(400_000);
  const centre = await TestCentre.at(server);
  await centre.administer('PUT', '/centre', { ...SETTINGS, pack: 'harar' });
  await centre.administer('POST', '/people', DIRECTOR);
  const director = await signIn(await device(PHONE), DIRECTOR, '/centre/protocols');
  for (const part of [
    openPackFile,
    changeCard,
    addAndRetireCards,
    changeLevelAndScript,
    previewAndKeep,
    translate
  ]) {
    await test.step(part.name, () => part(director));
  }

  const { files } = JSON.parse(await downloaded(director.button('Download')));
  await follow(director, 'Protocols');
  const pack = await publishUnproved(server, files);
  await director.page.goto(`/centre/protocols/${pack.hash}`);
  await expect(director.page.getByText('Published, and in use.')).toBeVisible();
  await expectUsable(director.page);
  await director.page.close();

  const taker = await onDuty(await device({ ...PHONE, ...INSTALLED }), centre);
  await taker.readyOffline();
  await expect(taker.page.getByText(`${pack.name} 1.1`)).toBeVisible();
  await taker.page.context().setOffline(true);
  await test.step(callInTranslation.name, () => callInTranslation(taker));
});

test("an administrator's menu leads to usable screens, and says what needs another role", async ({
  server,
  device
}) => {
  await TestCentre.at(server);
  const administrator = await signIn(await device(PHONE), ADMINISTRATOR, '/centre');
  const { page } = administrator;
  await expect(page.getByText('cannot review calls or approve protocols')).toBeVisible();
  await expectUsable(page);
  for (const [section, words] of [
    ['Centre settings', 'Time zone'],
    ['Import', 'Nothing.'],
    ['Audit trail', 'Almaz signed in'],
    ['Your password', 'New password']
  ]) {
    await follow(administrator, new RegExp(`^${section}`));
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(section);
    await expect(page.getByRole('main')).toContainText(words);
    await expectUsable(page);
    await follow(administrator, /^Centre$/);
  }
  await page.goto('/centre/protocols/compare');
  await expect(page.getByText('The two are the same.')).toBeVisible(COMPILING);
  await expectUsable(page);
});
