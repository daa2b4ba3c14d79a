import type { Source } from '../utils/signal';
import type { SnapshotAccess } from './snapshotAccess';

/** A component, or any other piece of the app's state. Replace a node when it changes; never mutate it. */
export interface LayoutNode {
  /** A key that is unique in the tree, and stays the same from one update to the next. */
  key: string;
  type: string;
  /** The id by which callbacks name it. */
  id?: string;
  props: Record<string, unknown>;
  children?: readonly LayoutNode[];
  /** The parent's prop that holds it, if that is not `children`. */
  slot?: string;
}

/** The tree, with what the built-in hosts know about it beyond its nodes. */
export interface LayoutSource extends Source<readonly LayoutNode[]> {
  /** True if a key names a position in the tree, which a save may give to another component. */
  keysArePositions?: boolean;
  loadSnapshotAccess?(): Promise<SnapshotAccess>;
  /** The app's own value, where a node's `props` hold only a description of it. */
  liveValueOf?(node: LayoutNode, prop: string): unknown;
  /** The key of a crashed node's error, where that is not the node's own key. */
  crashKeyOf?(node: LayoutNode): string | undefined;
}

/** Every node, parents first. */
export function allNodes(roots: readonly LayoutNode[]): LayoutNode[] {
  const nodes: LayoutNode[] = [];
  const waiting = roots.toReversed();
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    nodes.push(node);
    for (const child of node.children?.toReversed() ?? []) waiting.push(child);
  }
  return nodes;
}

/** The nodes from a root down to the one with this key; empty if there is none. */
export function lineage(roots: readonly LayoutNode[], key: string): LayoutNode[] {
  for (const node of roots) {
    if (node.key === key) return [node];
    const below = node.children?.length ? lineage(node.children, key) : [];
    if (below.length) return [node, ...below];
  }
  return [];
}

/** The nodes that one of a node's props holds. */
export function childrenIn({ children = [] }: LayoutNode, prop: string): LayoutNode[] {
  return children.filter(({ slot = 'children' }) => slot === prop);
}
