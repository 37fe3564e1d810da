import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { bundledPack } from '../../../../tests/support/packs';
import { scriptOf } from '../../protocol/lookup';
import type { Pack } from '../../protocol/pack';
import { ANYTIME, flowOf, START, waysOf } from './flow';
import { standingOf, take, walkFrom } from './walk-through';

describe.each(readdirSync('protocols').filter((id) => id !== 'common'))('%s', (id) => {
  const pack: Pack = bundledPack(id);
  const scripts = Object.values(pack.scripts);

  test('every way out of a step is drawn, and leads where the script says', () => {
    for (const script of scripts) {
      const { boxes, arrows } = flowOf(pack, script);
      const drawn = (from: string) => [
        ...arrows.filter((arrow) => arrow.from === from).map(({ to }) => to),
        ...(boxes.find((box) => box.id === from)?.jumps ?? []).map(
          (jump) => jump.box ?? jump.script
        )
      ];
      const sources = Object.values(script.steps).map((step) => [step.id, waysOf(step)] as const);
      for (const [from, ways] of [...sources, [ANYTIME, script.anytime] as const]) {
        const wanted = ways.map((way) =>
          way.arrest ? pack.arrest.script : (way.to ?? way.script)
        );
        expect(new Set(drawn(from)), `${script.id}.${from}`).toEqual(new Set(wanted));
      }
      const entered = new Set([START, ANYTIME, ...arrows.map(({ to }) => to)]);
      expect(boxes.filter((box) => !entered.has(box.id))).toEqual([]);
    }
  });

  test('a walk can start from every step that is shown', () => {
    for (const script of scripts) {
      for (const step of Object.values(script.steps).filter(({ routes }) => routes.length === 0)) {
        expect(standingOf(pack, walkFrom(pack, script, step.id))?.step).toBe(step);
      }
    }
  });
});

test.each([
  ['keep-going', ['swap', 'pushing'], 'keep-going'],
  ['cycles', ['swap', 'pushing'], 'cycles'],
  ['look', ['looked', 'given', 'swap', 'pushing'], 'cycles']
])('a walk that joins adult CPR at %s carries on, and does not start over', (from, taps, to) => {
  const pack: Pack = bundledPack('open-ises');
  let walk = walkFrom(pack, scriptOf(pack, 'cpr-adult'), from);
  for (const tap of taps) {
    const exit = standingOf(pack, walk)?.exits.find(({ id }) => id === tap);
    walk = take(pack, walk, exit ?? expect.unreachable(`no exit "${tap}"`));
  }
  expect(standingOf(pack, walk)?.step?.id).toBe(to);
});
