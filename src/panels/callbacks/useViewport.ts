import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import { type RefObject, useLayoutEffect, useMemo, useState } from 'react';
import type { Box } from './graph/types';

const MARGIN = 20;
/** How far the row of controls reaches into the view, past the margin. */
const CONTROLS_HEIGHT = 24;
const MAX_SCALE = 2.5;
/** Labels cannot be read below this scale. */
const READABLE_SCALE = 0.62;
const PART_SCALE = 0.8;

export interface Viewport {
  x: number;
  y: number;
  scale: number;
  width: number;
  height: number;
}

export interface ViewportControls {
  zoomBy(factor: number): void;
  panBy(x: number, y: number): void;
  fit(box: Box): void;
  /** Like `fit`, but shows only a part of what is too large to read. `choose` is told how much fits. */
  showReadably(box: Box, choose: (view: Pick<Box, 'width' | 'height'>) => Box): void;
  /** Brings a box into view at a readable size, unless it is there already. */
  reveal(box: Box): void;
}

/** Pan and zoom on an element. The viewport changes at most once a frame. */
export function useViewport(frame: RefObject<HTMLDivElement | null>): [Viewport, ViewportControls] {
  const [viewport, setViewport] = useState<Viewport>({ x: 0, y: 0, scale: 1, width: 0, height: 0 });

  const { attach, controls } = useMemo(() => {
    const behaviour = zoom<HTMLDivElement, unknown>().scaleExtent([0.0001, MAX_SCALE]).clickDistance(4);
    const selection = () => select(frame.current as HTMLDivElement);
    // The size is measured only when it changes, since measuring on each step would force two layouts in a frame.
    let size = { width: 0, height: 0 };
    let transform = zoomIdentity;
    let request = 0;
    const publish = () => setViewport({ x: transform.x, y: transform.y, scale: transform.k, ...size });

    function scaleToFit(box: Box) {
      const { width, height } = size;
      return Math.max(0.0001, Math.min(1, (width - 2 * MARGIN) / box.width, (height - 2 * MARGIN) / box.height));
    }

    function show(box: Box, scale: number) {
      const { width, height } = size;
      const x = Math.max(MARGIN, (width - box.width * scale) / 2) - box.x * scale;
      const y = Math.max(MARGIN, (height - box.height * scale) / 2) - box.y * scale;
      selection().call(behaviour.transform, zoomIdentity.translate(x, y).scale(scale));
      publish();
    }

    const controls: ViewportControls = {
      zoomBy: (factor) => selection().call(behaviour.scaleBy, factor),
      panBy: (x, y) => selection().call(behaviour.translateBy, x / transform.k, y / transform.k),
      fit: (box) => show(box, scaleToFit(box)),
      showReadably(box, choose) {
        if (scaleToFit(box) >= READABLE_SCALE) return controls.fit(box);
        const fitting = (pixels: number) => Math.max(1, pixels - 2 * MARGIN) / PART_SCALE;
        const part = choose({ width: fitting(size.width), height: fitting(size.height - CONTROLS_HEIGHT) });
        show({ ...part, height: fitting(size.height) }, PART_SCALE);
      },
      reveal(box) {
        const [left, top] = transform.apply([box.x, box.y]);
        const [right, bottom] = transform.apply([box.x + box.width, box.y + box.height]);
        const isInView = left > 0 && top > 0 && right < size.width && bottom < size.height;
        if (!isInView || transform.k < READABLE_SCALE) show(box, Math.max(transform.k, 0.9));
      },
    };

    function attach() {
      const element = selection();
      behaviour.on('zoom', (event: D3ZoomEvent<HTMLDivElement, unknown>) => {
        transform = event.transform;
        cancelAnimationFrame(request);
        request = requestAnimationFrame(publish);
      });
      function measure() {
        if (!frame.current?.isConnected) return; // a hidden panel keeps its last size
        size = { width: frame.current.clientWidth, height: frame.current.clientHeight };
        behaviour.extent([
          [0, 0],
          [size.width, size.height],
        ]);
        publish();
      }
      measure();
      element.call(behaviour).on('dblclick.zoom', null);
      const observer = new ResizeObserver(measure);
      observer.observe(frame.current as HTMLDivElement);
      return () => {
        observer.disconnect();
        cancelAnimationFrame(request);
        element.on('.zoom', null);
      };
    }
    return { attach, controls };
  }, [frame]);

  useLayoutEffect(attach, [attach]);
  return [viewport, controls];
}
