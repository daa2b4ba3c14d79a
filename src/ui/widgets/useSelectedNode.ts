import { useEffect, useMemo } from 'react';
import type { LayoutNode } from '../../model/layout';
import { SELECTION_VIEW, selectedNode } from '../../model/selection';
import { updateView } from '../../store/session';
import { useBar, useSource } from '../barContext';

/** The selected node in this tree, and the function that selects one by its key. */
export function useSelectedNode(roots: readonly LayoutNode[]): [LayoutNode | undefined, (key: string) => void] {
  const { session, host, selection } = useBar();
  const selected = useSource(selection);
  const keysArePositions = host.layout?.keysArePositions;
  const node = useMemo(
    () => selected && selectedNode(selected, roots, keysArePositions),
    [selected, roots, keysArePositions],
  );
  // A node is found best in the tree that directly follows the one in which it was seen. Nobody is told of this step.
  useEffect(() => {
    if (selected && node) Object.assign(selected, { key: node.key, roots });
  }, [selected, node, roots]);

  function select(key: string) {
    selection.set({ key, roots });
    updateView(session, { run: SELECTION_VIEW });
  }
  return [node, select];
}
