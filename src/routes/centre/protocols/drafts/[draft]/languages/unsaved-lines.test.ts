import { afterEach, expect, it, vi } from 'vitest';
import { unsavedLines } from './unsaved-lines';

afterEach(() => vi.unstubAllGlobals());

it('keeps each typed line apart, and holds the page open until the last is dropped', () => {
  const page = new EventTarget();
  vi.stubGlobal('addEventListener', page.addEventListener.bind(page));
  vi.stubGlobal('removeEventListener', page.removeEventListener.bind(page));
  const canClose = () => page.dispatchEvent(new Event('beforeunload', { cancelable: true }));
  const [amharic, arabic] = [unsavedLines('one', 'am'), unsavedLines('one', 'ar')];

  amharic.keep('a', { text: 'ሐጨ', why: '' });
  amharic.keep('b', { text: '2', why: 'Local units' });
  arabic.keep('a', { text: 'هل', why: '' });
  expect(unsavedLines('one', 'am').get('a')).toEqual({ text: 'ሐጨ', why: '' });
  expect(unsavedLines('other', 'am').get('a')).toBeUndefined();
  expect([amharic.count(), arabic.count()]).toEqual([2, 1]);

  amharic.dropAll();
  expect([amharic.count(), arabic.count(), canClose()]).toEqual([0, 1, false]);
  arabic.drop('a');
  expect(canClose()).toBe(true);
});
