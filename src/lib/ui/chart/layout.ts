/** Places boxes and labels of measured size, so that no font or language can make them overlap. */
import {
  Graph,
  layout,
  type EdgeLabel,
  type GraphLabel,
  type NodeLabel,
  type Point
} from '@dagrejs/dagre';
import type { Flow } from './flow';

export interface Size {
  width: number;
  height: number;
}

export interface Layout extends Size {
  /** The top left corner of each box and of each arrow's label. */
  corners: Map<string, Point>;
  paths: string[];
}

const MARGIN = 16;
/** An arrow keeps this far from a box's corners, and runs straight for its head. */
const INSET = 40;
const HEAD = 10;

/** The main path is on the left, and what can happen at any time is beside it. */
export function layOut(flow: Flow, sizeOf: (id: string) => Size): Layout {
  const whole: Layout = { width: 0, height: 0, corners: new Map(), paths: [] };
  for (const root of flow.boxes.filter(({ kind }) => kind === 'signpost')) {
    const part = layOutPart(partUnder(flow, root.id), sizeOf, whole.width);
    whole.width += part.width;
    whole.height = Math.max(whole.height, part.height);
    whole.corners = new Map([...whole.corners, ...part.corners]);
    whole.paths.push(...part.paths);
  }
  return whole;
}

function partUnder({ boxes, arrows }: Flow, root: string): Flow {
  const ids = new Set([root]);
  for (const id of ids) for (const { from, to } of arrows) if (from === id) ids.add(to);
  return {
    boxes: boxes.filter(({ id }) => ids.has(id)),
    arrows: arrows.filter(({ from }) => ids.has(from))
  };
}

function layOutPart({ boxes, arrows }: Flow, sizeOf: (id: string) => Size, left: number): Layout {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  graph.setGraph({ nodesep: 24, edgesep: 20, ranksep: 64, marginx: MARGIN, marginy: MARGIN });
  for (const { id } of boxes) graph.setNode(id, { ...sizeOf(id) });
  for (const { id, from, to } of arrows) graph.setEdge(from, to, { ...sizeOf(id), labelpos: 'c' });
  layout(graph);

  const centre = ({ x = 0, y = 0 }: Partial<Point>) => ({ x: x + left, y });
  const placed = [
    ...boxes.map(({ id }) => ({ id, ...sizeOf(id), ...centre(graph.node(id)) })),
    ...arrows.map(({ id, from, to }) => ({ id, ...sizeOf(id), ...centre(graph.edge(from, to)) }))
  ];
  const halfRow = (y: number) =>
    Math.max(0, ...placed.filter((one) => Math.abs(one.y - y) < 1).map(({ height }) => height / 2));

  const paths = arrows.map(({ from, to }) => {
    const between = (graph.edge(from, to).points ?? []).slice(1, -1).map(centre);
    const [source, target] = [from, to].map((id) => ({ ...sizeOf(id), ...centre(graph.node(id)) }));
    return source && target ? pathOf(source, between, target, halfRow) : '';
  });

  const { width = 0, height = 0 } = graph.graph();
  const corners = new Map(
    placed.map((one) => [one.id, { x: one.x - one.width / 2, y: one.y - one.height / 2 }])
  );
  return { width, height, corners, paths };
}

/**
 * Straight down through each row, and sideways only in the gaps between rows. Dagre's own lines
 * cut behind boxes, where they seem to start from the wrong step.
 */
function pathOf(
  source: Point & Size,
  between: Point[],
  target: Point & Size,
  halfRow: (y: number) => number
): string {
  const nearest = ({ x, width }: Point & Size, towards = x) =>
    Math.max(x - width / 2 + INSET, Math.min(x + width / 2 - INSET, towards));

  let from = { x: nearest(source, between[0]?.x), y: source.y + halfRow(source.y) };
  let path = `M${from.x} ${source.y + source.height / 2}V${from.y}`;
  function descend(x: number, top: number, bottom: number) {
    const middle = (from.y + top) / 2;
    path += `C${from.x} ${middle} ${x} ${middle} ${x} ${top}V${bottom}`;
    from = { x, y: bottom };
  }

  for (const { x, y } of between) descend(x, y - halfRow(y), y + halfRow(y));
  const top = target.y - halfRow(target.y) - HEAD;
  descend(nearest(target, from.x), top, target.y - target.height / 2);
  return path;
}
