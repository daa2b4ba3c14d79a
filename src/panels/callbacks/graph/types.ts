import type { PropRef } from '../../../model/callbacks';

/** The part of a callback that the layout needs. It is small, because it is copied to the worker. */
export interface Wiring {
  id: string;
  name: string;
  tag: string;
  inputs: PropRef[];
  state: PropRef[];
  outputs: PropRef[];
  indirect: PropRef[];
}

export interface LayoutRequest {
  wiring: Wiring[];
  rooms: [id: string, room: number][];
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A callback, or some props of one component. */
export interface GraphNode extends Box {
  /** The callback's name or the component's id. */
  label: string;
  /** The callback's id, if the node is a callback. */
  callback?: string;
  tag?: string;
  /** The component's props. The list is empty if the node is a callback. */
  props: string[];
  /** True if the node repeats a prop beside its reader, to avoid a long edge. */
  isCopy?: boolean;
  inCycle?: boolean;
}

export type EdgeRole = 'input' | 'state' | 'output' | 'indirect';

export interface GraphEdge {
  from: number;
  to: number;
  role: EdgeRole;
  /** The prop at the end that is not the callback. */
  prop: string;
  inCycle?: boolean;
  /** The points at which the edge crosses the columns between its nodes, as x, y, x, y… */
  via?: number[];
}

export interface Graph {
  nodes: GraphNode[];
  edges: GraphEdge[];
}

export interface Drawing extends Graph {
  width: number;
  height: number;
}
