import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

/** No accessibility violation, no sideways scroll, and no target under 56 px. */
export async function expectUsable(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);

  const faults = await page.evaluate(() => {
    const small = [
      ...document.querySelectorAll('a, button, input, select, textarea, summary')
    ].filter((target) => {
      const { width, height } = target.getBoundingClientRect();
      return width > 1 && Math.min(width, height) < 56;
    });
    const wide = [
      document.documentElement,
      ...document.querySelectorAll('button, [role=group]')
    ].filter((box) => box.scrollWidth > box.clientWidth + 1);
    return [...small, ...wide].map((element) => element.outerHTML.slice(0, 200));
  });
  expect(faults).toEqual([]);
}
