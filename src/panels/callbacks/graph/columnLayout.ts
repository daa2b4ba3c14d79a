import { COLUMN_GAP, type Group, ROW_GAP } from './arrange';
import type { GraphNode } from './types';

/**
 * Returns each node's column. A node comes after everything that feeds it, and a source just before its first reader.
 */
export function columnsOf({ nodes, links }: Group): Map<GraphNode, number> {
  const feeders = new Map<GraphNode, GraphNode[]>(nodes.map((node) => [node, []]));
  for (const { from, to } of links) feeders.get(to)?.push(from);
  const columns = new Map<GraphNode, number>();
  const columnOf = (node: GraphNode) => columns.get(node) ?? 0;
  for (const node of nodes) {
    columns.set(node, feeders.get(node)?.reduce((most, feeder) => Math.max(most, columnOf(feeder) + 1), 0) ?? 0);
  }
  const firstReader = new Map<GraphNode, number>();
  for (const { from, to } of links) {
    if (!feeders.get(from)?.length) firstReader.set(from, Math.min(firstReader.get(from) ?? Infinity, columnOf(to)));
  }
  for (const [source, column] of firstReader) columns.set(source, column - 1);
  return columns;
}

/** Places nodes in plain columns and ignores crossings. It needs no worker and no library, so it is the fallback. */
export function placeInColumns(group: Group): void {
  const columns: GraphNode[][] = [];
  for (const [node, column] of columnsOf(group)) {
    columns[column] ??= [];
    columns[column].push(node);
  }
  let x = 0;
  for (const column of columns.filter(Boolean)) {
    let y = 0;
    for (const node of column) {
      Object.assign(node, { x, y });
      y += node.height + ROW_GAP;
    }
    x += column.reduce((most, node) => Math.max(most, node.width), 0) + COLUMN_GAP;
  }
}
