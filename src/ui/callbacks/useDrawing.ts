import { useEffect, useState } from 'react';
import { type DrawnGraph, drawGraph } from '../../graph/drawGraph';
import type { Callback } from '../../model/callbacks';

/** Undefined while the layout of these very callbacks is under way. */
export function useDrawing(callbacks: readonly Callback[]): DrawnGraph | undefined {
  const [drawn, setDrawn] = useState<{ of: readonly Callback[]; graph: DrawnGraph }>();
  useEffect(() => {
    const outdated = new AbortController();
    void drawGraph(callbacks, outdated.signal).then((graph) => graph && setDrawn({ of: callbacks, graph }));
    return () => outdated.abort();
  }, [callbacks]);
  return drawn?.of === callbacks ? drawn.graph : undefined;
}
