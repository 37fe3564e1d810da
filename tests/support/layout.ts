import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';

const AXE = `${readFileSync('node_modules/axe-core/axe.min.js', 'utf8')}; undefined`;

/** Only colours differ between the themes, so only contrast is checked in the other one. */
async function violationsInBothThemes() {
  async function violations(theme, options) {
    dataset.theme = theme;
    const found = await window.axe.run({ ...options, resultTypes: ['violations'] });
    return found.violations.map(({ id, nodes }) => `${id} by ${theme}: ${nodes[0].html}`);
  }
  const { dataset } = document.documentElement;
  const showing = dataset.theme;
  const all = [
    ...(await violations(showing)),
    ...(await violations(showing === 'night' ? 'day' : 'night', { runOnly: ['color-contrast'] }))
  ];
  dataset.theme = showing;
  return all;
}

function smallOrWide() {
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
}

/** No accessibility violation in either theme, no sideways scroll, and no target under 56 px. */
export async function expectUsable(page) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(AXE);
  expect(await page.evaluate(violationsInBothThemes)).toEqual([]);
  expect(await page.evaluate(smallOrWide)).toEqual([]);
}

/** Words that leave the screen or their button, are cut short, or lie over other words. */
function spoiltWords() {
  // What scrolls or sticks passes over other words by design.
  const isFrame = (element) => {
    const { overflowY, position } = getComputedStyle(element);
    return overflowY !== 'visible' || position === 'sticky';
  };
  const lines = [];
  const faults = new Set();
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);

  while (texts.nextNode()) {
    const { parentElement: holder } = texts.currentNode;
    const words = texts.currentNode.data.trim().slice(0, 40);
    const isDrawn = holder.checkVisibility({ visibilityProperty: true });
    if (!words || !isDrawn || holder.closest('.unseen, svg, option, textarea')) continue;

    let frame = holder;
    while (frame !== document.body && !isFrame(frame)) frame = frame.parentElement;
    const edge = frame.getBoundingClientRect();
    const scrolls = getComputedStyle(frame).overflowY === 'auto';
    const button = holder.closest('button, .button')?.getBoundingClientRect();
    const range = document.createRange();
    range.selectNode(texts.currentNode);

    for (const { left, right, top, bottom, height } of edge.width > 1
      ? range.getClientRects()
      : []) {
      // A line's box is taller than its letters.
      const line = {
        words,
        frame,
        left,
        right,
        top: top + height / 4,
        bottom: bottom - height / 4
      };
      const leaves = (box) => left < box.left - 1 || right > box.right + 1;
      const spills = (box) => line.top < box.top || line.bottom > box.bottom;
      if (leaves(edge) || (!scrolls && frame !== document.body && spills(edge)))
        faults.add(`Cut off: ${words}`);
      if (button && (leaves(button) || spills(button))) faults.add(`Out of its button: ${words}`);
      lines.push(line);
    }
  }

  for (const [at, one] of lines.entries()) {
    for (const other of lines.slice(at + 1)) {
      const across = Math.min(one.right, other.right) - Math.max(one.left, other.left);
      const down = Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top);
      if (one.frame === other.frame && across > 2 && down > 2)
        faults.add(`“${one.words}” over “${other.words}”`);
    }
  }
  return [...faults];
}

/** The faults of the screen with its text at twice the size. */
export async function faultsAtDoubleText(page) {
  async function setSize(size) {
    await page.evaluate((to) => (document.documentElement.style.fontSize = to), size);
    await expect(page.locator('.large-text')).toHaveCount(size ? 1 : 0);
  }

  await setSize('200%');
  const faults = [...(await page.evaluate(spoiltWords)), ...(await page.evaluate(smallOrWide))];
  await setSize('');
  return faults;
}
