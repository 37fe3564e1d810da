import { afterEach, expect, test, vi } from 'vitest';
import { canShowEthiopic } from './ethiopic';

/** A page whose canvas draws each letter this wide, or which has no canvas. */
function pageWith(widthOf?: (letter: string) => number) {
  const context = widthOf && { measureText: (letter: string) => ({ width: widthOf(letter) }) };
  vi.stubGlobal('document', { createElement: () => ({ getContext: () => context ?? null }) });
  vi.stubGlobal('getComputedStyle', () => ({ fontFamily: 'sans-serif' }));
}

afterEach(() => vi.unstubAllGlobals());

test('warns when Ethiopic letters are all drawn as one box, though other letters differ', () => {
  pageWith((letter) => (/\p{Script=Ethiopic}/u.test(letter) ? 24 : letter.charCodeAt(0)));
  expect(canShowEthiopic()).toBe(false);
});

test('passes a device whose Ethiopic letters have widths of their own', () => {
  pageWith((letter) => letter.charCodeAt(0) / 200);
  expect(canShowEthiopic()).toBe(true);
});

test('gives no verdict without a canvas', () => {
  pageWith();
  expect(canShowEthiopic()).toBeUndefined();
});
