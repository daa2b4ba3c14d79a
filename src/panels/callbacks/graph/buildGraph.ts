import type { Callback, PropRef } from '../../../model/callbacks';
import { loopGroups } from '../../../utils/cycles';
import { HEADER_HEIGHT, ROW_HEIGHT, shorten, widthFor } from './metrics';
import type { EdgeRole, Graph, GraphEdge, GraphNode, Wiring } from './types';

/** A prop with more readers than this is repeated beside each of them. */
export const HUB_READERS = 8;

/** The number of characters to reserve for each id that is shown by a label. */
type Rooms = ReadonlyMap<string, number>;

interface Use {
  callback: number;
  role: EdgeRole;
}

interface Prop extends PropRef {
  writers: Use[];
  readers: Use[];
}

export function wiringOf({ id, name, tags, inputs, state = [], outputs, indirect = [] }: Callback): Wiring {
  return { id, name, tag: tags?.join(', ') ?? '', inputs, state, outputs, indirect };
}

function collectProps(callbacks: Wiring[]): Prop[] {
  const props = new Map<string, Prop>();
  callbacks.forEach(({ inputs, state, outputs, indirect }, callback) => {
    const ends = { input: inputs, state, output: outputs, indirect };
    for (const role of ['input', 'state', 'output', 'indirect'] as const) {
      for (const ref of ends[role]) {
        const key = JSON.stringify([ref.id, ref.prop]);
        const prop = props.get(key) ?? { id: ref.id, prop: ref.prop, writers: [], readers: [] };
        props.set(key, prop);
        (role === 'input' || role === 'state' ? prop.readers : prop.writers).push({ callback, role });
      }
    }
  });
  return [...props.values()];
}

/** Finds cycles among callbacks (numbered first) and props, following the edges of the given roles. */
function findLoops(callbackCount: number, props: Prop[], roles: EdgeRole[]): number[] {
  const wanted = (use: Use) => roles.includes(use.role);
  const edges = props.flatMap(({ writers, readers }, index) => [
    ...writers.filter(wanted).map(({ callback }) => ({ from: callback, to: callbackCount + index })),
    ...readers.filter(wanted).map(({ callback }) => ({ from: callbackCount + index, to: callback })),
  ]);
  return loopGroups(callbackCount + props.length, edges);
}

function sizeOf({ label, tag, props }: GraphNode, rooms: Rooms): Pick<GraphNode, 'width' | 'height'> {
  if (props.length) {
    const width = widthFor(props, rooms.get(label) ?? shorten(label).length);
    return { width, height: HEADER_HEIGHT + props.length * ROW_HEIGHT + 2 };
  }
  return { width: widthFor([label, tag ?? '']) + 16, height: tag ? 42 : 30 };
}

/**
 * Turns callbacks into nodes and edges, without positions. A component's props share a node when the same callbacks
 * write them. Sharing more would draw false loops, such as from a dropdown's value to its options.
 */
export function buildGraph(callbacks: Wiring[], rooms: Rooms = new Map()): Graph {
  const unplaced = { x: 0, y: 0, width: 0, height: 0 };
  const nodes: GraphNode[] = callbacks.map(({ id, name, tag }) => ({
    ...unplaced,
    label: name,
    callback: id,
    tag,
    props: [],
  }));
  const edges: GraphEdge[] = [];
  const props = collectProps(callbacks);
  const anyLoop = findLoops(callbacks.length, props, ['input', 'state', 'output', 'indirect']);
  const triggerLoop = findLoops(callbacks.length, props, ['input', 'output']);

  // A callback may read its own Output, so only a loop through several callbacks counts as a cycle.
  const callbacksInLoop = new Map<number | undefined, number>();
  for (const group of triggerLoop.slice(0, callbacks.length))
    callbacksInLoop.set(group, (callbacksInLoop.get(group) ?? 0) + 1);
  nodes.forEach((node, index) => {
    if ((callbacksInLoop.get(triggerLoop[index]) ?? 0) > 1) node.inCycle = true;
  });

  const shared = new Map<string, number>();
  function nodeFor({ id, prop }: Prop, sharedWith: string, isCopy: boolean): number {
    const key = `${sharedWith}\0${id}`;
    const index = shared.get(key) ?? nodes.push({ ...unplaced, label: id, props: [], isCopy }) - 1;
    shared.set(key, index);
    const node = nodes[index];
    if (node && node.props.at(-1) !== prop) node.props.push(prop);
    return index;
  }

  props.forEach((prop, index) => {
    const own = callbacks.length + index;
    const original = () => nodeFor(prop, prop.writers.map((use) => use.callback).join(), false);
    const isInCycle = ({ callback, role }: Use) =>
      role !== 'state' && nodes[callback]?.inCycle === true && triggerLoop[callback] === triggerLoop[own];
    for (const use of prop.writers) {
      edges.push({ from: use.callback, to: original(), role: use.role, prop: prop.prop, inCycle: isInCycle(use) });
    }
    for (const use of prop.readers) {
      const inCycle = isInCycle(use);
      const readsOwnResult = use.role === 'state' && anyLoop[use.callback] === anyLoop[own];
      const isCopied = readsOwnResult || (prop.readers.length > HUB_READERS && !inCycle);
      const from = isCopied ? nodeFor(prop, `copy ${use.callback}`, true) : original();
      edges.push({ from, to: use.callback, role: use.role, prop: prop.prop, inCycle });
    }
  });
  return { nodes: nodes.map((node) => Object.assign(node, sizeOf(node, rooms))), edges };
}
