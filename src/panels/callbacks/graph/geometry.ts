import { HEADER_HEIGHT, ROW_HEIGHT } from './metrics';
import type { Box, Graph, GraphEdge, GraphNode } from './types';

const LOOP_REACH = 36;

export function overlaps(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

function heightOf(node: GraphNode, prop: string): number {
  const row = node.props.indexOf(prop);
  return node.y + (row < 0 ? node.height / 2 : HEADER_HEIGHT + (row + 0.4) * ROW_HEIGHT);
}

export function endsOf({ nodes }: Graph, edge: GraphEdge): [GraphNode, GraphNode] {
  return [nodes[edge.from] as GraphNode, nodes[edge.to] as GraphNode];
}

/** Whether any part of the edge can lie in the box. */
export function edgeMayCross(graph: Graph, edge: GraphEdge, box: Box): boolean {
  const from = graph.nodes[edge.from] as GraphNode;
  const to = graph.nodes[edge.to] as GraphNode;
  if (Math.min(from.x, to.x) > box.x + box.width || Math.max(from.x + from.width, to.x + to.width) < box.x)
    return false;
  const bends = edge.via?.filter((_, index) => index % 2) ?? [];
  const isAbove = (y: number) => y < box.y;
  const isBelow = (y: number) => y > box.y + box.height;
  const heights = [from.y, from.y + from.height, to.y, to.y + to.height, ...bends];
  return !heights.every(isAbove) && !heights.every(isBelow);
}

/** Returns the path from the right side of one node to the left side of the other, with an arrowhead. */
export function edgePath(graph: Graph, edge: GraphEdge): { line: string; head: string } {
  const [from, to] = endsOf(graph, edge);
  let [x, y] = [from.x + from.width, heightOf(from, edge.prop)];
  const [endX, endY] = [to.x - 6, heightOf(to, edge.prop)];
  const head = `M${endX} ${endY - 3.5}l6 3.5-6 3.5z`;
  let line = `M${x} ${y}`;
  if (endX < x) {
    const below = Math.max(from.y + from.height, to.y + to.height) + 14;
    line += `C${x + LOOP_REACH} ${y} ${x + LOOP_REACH} ${below} ${x} ${below}H${endX}`;
    return { line: `${line}C${endX - LOOP_REACH} ${below} ${endX - LOOP_REACH} ${endY} ${endX} ${endY}`, head };
  }
  const points = [...(edge.via ?? []), endX, endY];
  for (let index = 0; index < points.length; index += 2) {
    const [nextX = x, nextY = y] = points.slice(index, index + 2);
    const middle = (x + nextX) / 2;
    line += `C${middle} ${y} ${middle} ${nextY} ${nextX} ${nextY}`;
    [x, y] = [nextX, nextY];
  }
  return { line, head };
}
