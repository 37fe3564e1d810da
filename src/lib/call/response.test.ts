import { expect, it } from 'vitest';
import { describeResponse } from './response';

it('a response gives its crew, driving mode and time limit after its label', () => {
  expect(
    describeResponse({ label: 'Transfer', crew: 'als', mode: 'siren', withinMinutes: 15 })
  ).toBe('Transfer · ALS · lights and siren · within 15 min');
});

it('a response does not repeat what its label says', () => {
  expect(describeResponse({ label: 'BLS ambulance', crew: 'bls', mode: 'quiet' })).toBe(
    'BLS ambulance · no lights or siren'
  );
});
