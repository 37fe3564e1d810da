/**
 * Builds each Lucide icon as plain markup. Lucide's own component puts an icon together from data
 * each time it is shown, which on a slow tablet costs more than the rest of home.
 * An icon takes `size`, `color` and `fill`, and is hidden from screen readers.
 */
import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

type Shape = [tag: string, attributes: Record<string, string>];

export function icons(): Plugin {
  return {
    name: 'stayline-icons',
    enforce: 'pre',
    load: {
      filter: { id: /\/@lucide\/svelte\/dist\/icons\/[\w-]+\.svelte$/ },
      handler(id) {
        const [, data] = /__iconData = (\{.*\});/.exec(readFileSync(id, 'utf8')) ?? [];
        if (!data) this.error(`${id} has no icon data. Has Lucide's format changed?`);
        return component((JSON.parse(data) as { node: Shape[] }).node);
      }
    }
  };
}

function component(shapes: Shape[]): string {
  const drawn = shapes.map(([tag, attributes]) => {
    const pairs = Object.entries(attributes).map(([name, value]) => `${name}="${value}"`);
    return `<${tag} ${pairs.join(' ')} />`;
  });
  return `<script>let { size = 24, color = 'currentColor', fill = 'none' } = $props();</script>
    <svg width={size} height={size} stroke={color} {fill} viewBox="0 0 24 24" aria-hidden="true"
      stroke-width="2" stroke-linecap="round" stroke-linejoin="round">${drawn.join('')}</svg>`;
}
