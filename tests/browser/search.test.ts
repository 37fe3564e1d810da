import { expect, test } from '../support/fixtures';

const promptOf = (page) => page.getByRole('alert').filter({ hasText: 'Check breathing now' });

for (const viewport of [
  { width: 360, height: 640 },
  { width: 1024, height: 768 }
]) {
  test.describe(`at ${viewport.width} by ${viewport.height}`, () => {
    test.use({ viewport });

    test('arrest wording raises a prompt while it is typed, and moves and decides nothing', async ({
      taker,
      page
    }) => {
      await taker.tap('New call');
      await taker.type('Location', 'Mill Road');
      await taker.tap('Yes', 'Not known');
      const field = page.getByRole('main').getByRole('textbox', { name: 'What happened' });
      const places = () => Promise.all([field.boundingBox(), taker.button('Next').boundingBox()]);

      await field.fill('my dad');
      await expect(promptOf(page)).toBeHidden();
      const before = await places();

      await field.pressSequentially(' has gone blue');
      await expect(promptOf(page)).toBeInViewport({ ratio: 1 });
      expect(await places()).toEqual(before);

      await field.press('Enter');
      await expect(taker.words).toContainText('How many');
      await expect(taker.beat).toBeHidden();
    });

    test('the picker suggests from the caller’s words, and its prompt moves no card', async ({
      taker,
      page
    }) => {
      await taker.entry({ complaint: 'no chest pain, his face has gone droopy' });
      const suggested = page.getByRole('region', { name: 'Suggested' });
      await expect(suggested.getByRole('button').first()).toContainText('Stroke');
      await expect(suggested).not.toContainText('Chest pain');
      await expect(promptOf(page)).toBeHidden();

      const field = page.getByRole('searchbox', { name: 'Find a card' });
      const first = page.getByRole('region', { name: 'Best matches' }).getByRole('button').first();
      await field.fill('siezu');
      await expect(first).toContainText('Seizures');
      const before = await first.boundingBox();

      await field.fill('funny snoring noise');
      await expect(promptOf(page)).toBeInViewport({ ratio: 1 });
      await expect(first).toContainText('Cardiac arrest');
      expect(await first.boundingBox()).toEqual(before);
    });
  });
}
