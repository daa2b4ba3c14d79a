import { followNode } from './followNode';
import { type LayoutNode, lineage } from './layout';

export interface Point {
  x: number;
  y: number;
}

/** What the user has pointed at, or has chosen in the tree. All panels share it. */
export interface Selection {
  /** The key of its component. An element outside every component has none. */
  key?: string;
  /** The tree in which the component was last seen, so that it is found again after the tree has changed. */
  roots: readonly LayoutNode[];
  element?: Element;
  /** Where the pointer was, from the top left corner of `element`. */
  offset?: Point;
}

/** The value of the view's `run` while the Inspect panel shows the selection and not a run. */
export const SELECTION_VIEW = 'selection';

export function selectedNode(
  { key, roots }: Selection,
  now: readonly LayoutNode[],
  keysArePositions = false,
): LayoutNode | undefined {
  if (key === undefined) return undefined;
  return (keysArePositions ? undefined : lineage(now, key).at(-1)) ?? followNode(key, roots, now);
}

/** Names a component as the user would look for it in their code. */
export function labelOfNode({ type, id, props }: LayoutNode): string {
  if (id) return `${type} #${id}`;
  const classes = typeof props.className === 'string' ? props.className.trim().split(/\s+/).slice(0, 2).join('.') : '';
  return classes ? `${type} .${classes}` : type;
}

export function labelOfElement({ localName, id, classList }: Element): string {
  return localName + (id ? `#${id}` : [...classList].slice(0, 2).reduce((all, name) => `${all}.${name}`, ''));
}
