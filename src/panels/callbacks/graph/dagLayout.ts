import { coordGreedy, type Decross, decrossDfs, type Graph, graph, type SugiNode, sugiyama } from 'd3-dag';
import { COLUMN_GAP, type Group, type Link, ROW_GAP } from './arrange';
import { columnsOf, placeInColumns } from './columnLayout';
import type { GraphNode } from './types';

const SWEEPS = 8;
/** d3-dag adds a hidden node wherever an edge crosses a column. With more than this many, it takes too long. */
const MAX_CROSSED_COLUMNS = 60_000;

type LayerNode = SugiNode<GraphNode, Link>;

/** Sorts each layer by the mean position of its neighbours. d3-dag's own default is too slow. */
const decrossByMean: Decross<GraphNode, Link> = (layers) => {
  decrossDfs()(layers);
  const position = new Map<LayerNode, number>();
  const number = (layer: LayerNode[]) => {
    for (const [index, node] of layer.entries()) position.set(node, (index + 0.5) / layer.length);
  };
  layers.forEach(number);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const downwards = sweep % 2 === 0;
    for (const layer of downwards ? layers : layers.toReversed()) {
      if (layer.length < 2) continue;
      for (const node of layer) {
        const neighbours = [...(downwards ? node.parents() : node.children())];
        const sum = neighbours.reduce((total, neighbour) => total + (position.get(neighbour) ?? 0), 0);
        if (neighbours.length) position.set(node, sum / neighbours.length);
      }
      number(layer.sort((a, b) => (position.get(a) ?? 0) - (position.get(b) ?? 0)));
    }
  }
};

/** d3-dag draws downwards and the bar draws to the right, so x and y swap on the way in and out. */
export function placeWithDag(group: Group): void {
  const columns = columnsOf(group);
  const columnOf = (node: GraphNode) => columns.get(node) ?? 0;
  const crossed = group.links.reduce((sum, { from, to }) => sum + columnOf(to) - columnOf(from) - 1, 0);
  if (crossed > MAX_CROSSED_COLUMNS) return placeInColumns(group);

  const dag = graph<GraphNode, Link>();
  const dagNodes = new Map(group.nodes.map((node) => [node, dag.node(node)]));
  for (const link of group.links) {
    const [source, target] = [dagNodes.get(link.from), dagNodes.get(link.to)];
    if (source && target) dag.link(source, target, link);
  }

  function layering(layered: Graph<GraphNode, Link>): number {
    let last = 0;
    for (const node of layered.nodes()) {
      node.y = columnOf(node.data);
      last = Math.max(last, node.y);
    }
    return last;
  }

  sugiyama()
    .layering(layering)
    .decross(decrossByMean)
    .coord(coordGreedy())
    .nodeSize(({ data }: { data: GraphNode }) => [data.height, data.width] as const)
    .gap([ROW_GAP, COLUMN_GAP])(dag);

  for (const { data, x, y } of dag.nodes()) Object.assign(data, { x: y - data.width / 2, y: x - data.height / 2 });
  for (const { data, points } of dag.links()) {
    if (points.length > 2) data.via = points.slice(1, -1).flatMap(([x, y]) => [y, x]);
  }
}
