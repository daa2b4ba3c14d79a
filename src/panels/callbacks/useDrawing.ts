import { useEffect, useRef, useState } from 'react';
import type { Callback } from '../../model/callbacks';
import { useIsShown } from '../../ui/visibility';
import { type DrawnGraph, drawGraph } from './graph/drawGraph';
import type { Labels } from './graph/labels';

/** Returns the drawing of these callbacks, or undefined while it is being laid out. */
export function useDrawing(callbacks: readonly Callback[], labels: Labels): DrawnGraph | undefined {
  const [drawn, setDrawn] = useState<{ of: readonly Callback[]; graph: DrawnGraph }>();
  // A label that changes keeps its width, so it needs no new layout.
  const latestLabels = useRef(labels);
  latestLabels.current = labels;
  const isDrawn = drawn?.of === callbacks;
  const isShown = useIsShown();
  useEffect(() => {
    if (isDrawn || !isShown) return;
    const outdated = new AbortController();
    const rooms = latestLabels.current.rooms();
    void drawGraph(callbacks, rooms, outdated.signal).then((graph) => graph && setDrawn({ of: callbacks, graph }));
    return () => outdated.abort();
  }, [callbacks, isDrawn, isShown]);
  return isDrawn ? drawn.graph : undefined;
}
