import { allNodes, type LayoutNode, lineage } from '../../model/layout';

/** The tree starts with about this many rows open. */
const FIRST_ROWS = 60;

export interface TreeRow {
  node: LayoutNode;
  depth: number;
  isOpen: boolean;
}

/** How many levels fit in the first rows. */
function openDepth(roots: readonly LayoutNode[]): number {
  let rows = roots.length;
  let depth = 0;
  for (let level = roots; level.length; depth++) {
    level = level.flatMap((node) => node.children ?? []);
    rows += level.length;
    if (rows > FIRST_ROWS) break;
  }
  return Math.max(depth, 1);
}

/**
 * `toggled` holds what the user opened or closed. The selected node's ancestors are open unless the user closed them.
 */
export function treeRows(
  roots: readonly LayoutNode[],
  toggled: ReadonlyMap<string, boolean>,
  selectedKey = '',
): TreeRow[] {
  const aboveSelected = new Set(lineage(roots, selectedKey).slice(0, -1));
  const rows: TreeRow[] = [];
  const levels = openDepth(roots);
  function add(nodes: readonly LayoutNode[], depth: number) {
    for (const node of nodes) {
      const isOpen = !!node.children?.length && (toggled.get(node.key) ?? (depth < levels || aboveSelected.has(node)));
      rows.push({ node, depth, isOpen });
      if (isOpen) add(node.children ?? [], depth + 1);
    }
  }
  add(roots, 0);
  return rows;
}

export function textOf({ props: { children, className } }: LayoutNode): string {
  if (typeof children === 'string' || typeof children === 'number') return String(children).slice(0, 80);
  return typeof className === 'string' ? `.${className}` : '';
}

export function searchRows(roots: readonly LayoutNode[], search: string): TreeRow[] {
  const needle = search.trim().toLowerCase();
  return allNodes(roots)
    .filter((node) => `${node.type} #${node.id ?? ''} ${textOf(node)}`.toLowerCase().includes(needle))
    .map((node) => ({ node, depth: 0, isOpen: false }));
}
