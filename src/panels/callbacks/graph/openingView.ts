import { groupBy } from '../../../utils/groupBy';
import { endsOf } from './geometry';
import type { Box, Drawing, GraphNode } from './types';

type Size = Pick<Box, 'width' | 'height'>;

/** Describes what the first view should show. */
export interface Opening<T> {
  /** An item that must be in view. Without one, the view goes where most of the wanted items are. */
  anchor?: T;
  wanted: T[];
}

const centreOf = ({ x, y, width, height }: Box) => ({ x: x + width / 2, y: y + height / 2 });

function union(a: Box, b: Box): Box {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}

/** Returns the first node of the area that holds the most of these nodes. */
function mostSurrounded(nodes: GraphNode[], view: Size): GraphNode | undefined {
  const cells = groupBy(nodes, ({ x, y }) => `${Math.floor(x / view.width)} ${Math.floor(y / view.height)}`);
  return [...cells.values()].reduce((most, cell) => (cell.length > most.length ? cell : most), [])[0];
}

/** Returns what the nodes read and write. State comes last, as it triggers nothing. */
function neighboursOf(drawing: Drawing, nodes: Set<GraphNode>): [close: GraphNode[], state: GraphNode[]] {
  const [close, state]: [GraphNode[], GraphNode[]] = [[], []];
  for (const edge of drawing.edges) {
    const [from, to] = endsOf(drawing, edge);
    if (nodes.has(from) || nodes.has(to)) (edge.role === 'state' ? state : close).push(from, to);
  }
  return [close, state];
}

/** A box of the view's size that holds as many of the wanted nodes as it can, with what they read and write. */
export function openingView(drawing: Drawing, opening: Opening<GraphNode>, view: Size): Box {
  const { wanted, anchor = mostSurrounded(wanted, view) } = opening;
  if (!anchor) return { x: 0, y: 0, ...view };

  const origin = centreOf(anchor);
  const distance = (node: Box) =>
    Math.hypot((centreOf(node).x - origin.x) / view.width, (centreOf(node).y - origin.y) / view.height);
  let held: Box = anchor;
  /** Adds the nodes that still fit into the view, nearest first. */
  function hold(nodes: GraphNode[]): GraphNode[] {
    const near = nodes.filter((node) => distance(node) < 2).sort((a, b) => distance(a) - distance(b));
    return near.filter((node) => {
      const grown = union(held, node);
      const fits = grown.width <= view.width && grown.height <= view.height;
      if (fits) held = grown;
      return fits;
    });
  }
  hold(neighboursOf(drawing, new Set([anchor]))[0]);
  for (const neighbours of neighboursOf(drawing, new Set([anchor, ...hold(wanted)]))) hold(neighbours);

  // The view is centred on those nodes, but without showing empty space beside the drawing.
  const start = (centre: number, length: number, whole: number) =>
    whole < length ? (whole - length) / 2 : Math.max(0, Math.min(centre - length / 2, whole - length));
  const { x, y } = centreOf(held);
  return { x: start(x, view.width, drawing.width), y: start(y, view.height, drawing.height), ...view };
}
