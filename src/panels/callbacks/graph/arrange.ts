import { finishingOrder, successorsOf } from '../../../utils/cycles';
import type { Drawing, Graph, GraphEdge, GraphNode } from './types';

export const COLUMN_GAP = 44;
export const ROW_GAP = 10;
const GROUP_GAP = 36;
/** The graph's target ratio of width to height, since the bar is wide and low. */
const ASPECT = 2.6;

/** The edges between the same two nodes. They share one path. */
export interface Link {
  from: GraphNode;
  to: GraphNode;
  edges: GraphEdge[];
  via?: number[];
}

/** Connected nodes, with the edges that lead forwards: those that close a loop are left out. */
export interface Group {
  /** The nodes in topological order, so that every edge leads forwards. */
  nodes: GraphNode[];
  links: Link[];
}

/** Places one group's nodes and its edges' bends, from 0, 0. */
export type PlaceGroup = (group: Group) => void;

function splitIntoGroups({ nodes, edges }: Graph): Group[] {
  const forwards = successorsOf(nodes.length, edges);
  const bothWays = successorsOf(nodes.length, [...edges, ...edges.map(({ from, to }) => ({ from: to, to: from }))]);
  const order = finishingOrder(forwards, forwards.keys()).reverse();
  const rank = new Map(order.map((node, position) => [node, position]));
  const groupOf = new Map<number, Group>();
  const groups: Group[] = [];
  const visited = new Set<number>();
  for (const start of nodes.keys()) {
    const members = finishingOrder(bothWays, [start], visited);
    if (!members.length) continue;
    const group: Group = { nodes: [], links: [] };
    groups.push(group);
    for (const member of members) groupOf.set(member, group);
  }
  for (const index of order) groupOf.get(index)?.nodes.push(nodes[index] as GraphNode);
  const links = new Map<string, Link>();
  for (const edge of edges) {
    if ((rank.get(edge.from) ?? 0) > (rank.get(edge.to) ?? 0)) continue;
    const key = `${edge.from} ${edge.to}`;
    const link = links.get(key) ?? { from: nodes[edge.from] as GraphNode, to: nodes[edge.to] as GraphNode, edges: [] };
    if (link.edges.push(edge) > 1) continue;
    links.set(key, link);
    groupOf.get(edge.from)?.links.push(link);
  }
  return groups;
}

function measure(group: Group) {
  let width = 0;
  let height = 0;
  for (const node of group.nodes) {
    width = Math.max(width, node.x + node.width);
    height = Math.max(height, node.y + node.height);
  }
  for (const { via } of group.links) {
    via?.forEach((value, index) => {
      if (index % 2) height = Math.max(height, value);
    });
  }
  return { group, width, height };
}

function move({ nodes, links }: Group, x: number, y: number) {
  for (const node of nodes) Object.assign(node, { x: Math.round(node.x + x), y: Math.round(node.y + y) });
  for (const { via, edges } of links) {
    const moved = via?.map((value, index) => Math.round(value + (index % 2 ? y : x)));
    for (const edge of edges) edge.via = moved;
  }
}

/** Places each connected group on its own, which is faster and tidier, then packs them in columns. */
export function arrange(graph: Graph, place: PlaceGroup): Drawing {
  const groups = splitIntoGroups(graph);
  for (const group of groups) place(group);
  const sized = groups.map(measure).sort((a, b) => b.width - a.width);
  const area = sized.reduce((sum, { width, height }) => sum + (width + GROUP_GAP) * (height + GROUP_GAP), 0);
  const columnHeight = sized.reduce((most, { height }) => Math.max(most, height), Math.sqrt(area / ASPECT));
  const drawing = { ...graph, width: 0, height: 0 };
  let x = 0;
  let y = 0;
  for (const { group, width, height } of sized) {
    if (y > 0 && y + height / 2 > columnHeight) [x, y] = [drawing.width + 2 * GROUP_GAP, 0];
    move(group, x, y);
    drawing.width = Math.max(drawing.width, x + width);
    drawing.height = Math.max(drawing.height, y + height);
    y += height + GROUP_GAP;
  }
  return drawing;
}
