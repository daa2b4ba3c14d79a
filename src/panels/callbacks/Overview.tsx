import { useLayoutEffect, useRef } from 'react';
import { endsOf } from './graph/geometry';
import type { Drawing, GraphNode } from './graph/types';
import type { Viewport } from './useViewport';

/** With more nodes than this, an edge is thinner than a pixel, so edges are not drawn. */
const MAX_NODES_WITH_EDGES = 2500;

interface OverviewProps {
  drawing: Drawing;
  visible: number[];
  viewport: Viewport;
  isFailed(node: GraphNode): boolean;
}

/** Replaces the SVG with a canvas when so much is in view that no label could be read. */
export function Overview({ drawing, visible, viewport, isFailed }: OverviewProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { x, y, scale, width, height } = viewport;

  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!canvas.current || !context) return;
    // The stylesheet passes the theme's colours through CSS properties that a canvas does not otherwise use.
    const { color, caretColor, textDecorationColor } = getComputedStyle(canvas.current);
    context.reset();
    context.setTransform(scale, 0, 0, scale, x, y);
    if (visible.length <= MAX_NODES_WITH_EDGES) {
      const shown = new Set(visible);
      for (const edge of drawing.edges) {
        if (!shown.has(edge.from) && !shown.has(edge.to)) continue;
        const [from, to] = endsOf(drawing, edge);
        context.moveTo(from.x + from.width, from.y + from.height / 2);
        context.lineTo(to.x, to.y + to.height / 2);
      }
      context.strokeStyle = color;
      context.lineWidth = 0.5 / scale;
      context.stroke();
    }
    const nodes = visible.map((index) => drawing.nodes[index] as GraphNode);
    const paint = (colour: string, wanted: (node: GraphNode) => boolean, pixels: number) => {
      context.fillStyle = colour;
      for (const node of nodes.filter(wanted)) {
        context.fillRect(node.x, node.y, Math.max(node.width, pixels / scale), Math.max(node.height, pixels / scale));
      }
    };
    paint(color, (node) => node.callback === undefined, 0);
    paint(caretColor, (node) => node.callback !== undefined, 1);
    paint(textDecorationColor, isFailed, 6);
  });

  return <canvas className="graph-overview" ref={canvas} width={width} height={height} />;
}
