import { expect, it } from 'vitest';
import { cardName } from './card-name';

it.each([
  ['M5', 'M5 Chest pain'],
  ['10', '10 Chest pain'],
  ['chest-pain', 'Chest pain'],
  ['covid-19', 'Chest pain']
])('a card with the id %s is shown as "%s"', (id, name) => {
  expect(cardName({ id, title: 'Chest pain' })).toBe(name);
});
