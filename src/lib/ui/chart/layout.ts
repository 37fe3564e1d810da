/** Places boxes and labels of measured size, so that no font or language can make them overlap. */
import { Graph, layout, type EdgeLabel, type GraphLabel, type NodeLabel, type Point } from '@dagrejs/dagre';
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

export function layOut({ boxes, arrows }: Flow, sizeOf: (id: string) => Size): Layout {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  graph.setGraph({ nodesep: 24, edgesep: 16, ranksep: 48, marginx: 16, marginy: 16 });
  for (const { id } of boxes) graph.setNode(id, { ...sizeOf(id) });
  for (const { id, from, to } of arrows) graph.setEdge(from, to, { ...sizeOf(id), labelpos: 'c' }, id);
  layout(graph);

  const corners = new Map<string, Point>();
  const place = (id: string, { x = 0, y = 0 }: Partial<Point>) => {
    const { width, height } = sizeOf(id);
    corners.set(id, { x: x - width / 2, y: y - height / 2 });
  };
  for (const { id } of boxes) place(id, graph.node(id));

  const paths = arrows.map(({ id, from, to }) => {
    const edge = graph.edge(from, to, id);
    place(id, edge);
    return `M${(edge.points ?? []).map(({ x, y }) => `${x} ${y}`).join('L')}`;
  });

  const { width = 0, height = 0 } = graph.graph();
  return { width, height, corners, paths };
}
