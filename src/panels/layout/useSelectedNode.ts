import { useEffect, useMemo, useState } from 'react';
import { type LayoutNode, lineage } from '../../model/layout';
import { useCapability } from '../../ui/barContext';
import { followNode } from './followNode';

/** The selected node, and the function that selects one by its key. Until the user chooses, it is the first root. */
export function useSelectedNode(roots: readonly LayoutNode[]): [LayoutNode | undefined, (key: string) => void] {
  const { keysArePositions } = useCapability('layout');
  // The tree in which the node was last seen is kept, so that the node is found again if it comes back.
  const [seen, setSeen] = useState<{ key: string; roots: readonly LayoutNode[] }>();
  const node = useMemo(() => {
    if (!seen) return roots[0];
    const atKey = keysArePositions ? undefined : lineage(roots, seen.key).at(-1);
    return atKey ?? followNode(seen.key, seen.roots, roots);
  }, [seen, roots, keysArePositions]);
  useEffect(() => {
    if (seen && node && seen.roots !== roots) setSeen({ key: node.key, roots });
  }, [seen, node, roots]);
  return [node, (key) => setSeen({ key, roots })];
}
