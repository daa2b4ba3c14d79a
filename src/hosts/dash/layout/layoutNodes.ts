import type { LayoutNode } from '../../../model/layout';
import { createBatched, type Source } from '../../../utils/signal';
import { componentsBelow, idOf, type Placed } from '../renderer/layoutTree';
import { rootOf } from '../renderer/queries';
import type { LayoutPath, RendererState } from '../renderer/state';

const UPDATE_MS = 100;

export const pathOfNode = ({ key }: LayoutNode): LayoutPath => JSON.parse(key);

/** The renderer's layout as nodes, keyed by their path as the red boxes are. Nothing is built until it is read. */
export function followLayout(
  state: Source<RendererState>,
): Source<readonly LayoutNode[]> & { current(): readonly LayoutNode[] } {
  // The renderer keeps the objects that a change did not touch, so their nodes are kept too.
  const known = new WeakMap<object, LayoutNode>();

  function nodeOf(placed: Placed, slot = 'children'): LayoutNode {
    const { component, path } = placed;
    const key = JSON.stringify(path);
    const earlier = known.get(component);
    if (earlier?.key === key) return earlier;
    const children = componentsBelow(state.get(), placed).map((held) =>
      nodeOf(held, String(held.path[path.length + 1])),
    );
    const { type, props } = component;
    const node = { key, type, id: idOf(component), props, children, slot: slot === 'children' ? undefined : slot };
    known.set(component, node);
    return node;
  }

  const root = createBatched(() => rootOf(state.get()).value, UPDATE_MS);
  state.subscribe(() => rootOf(state.get()).value !== root.get() && root.changed());
  let latest: { of: unknown; roots: LayoutNode[] } | undefined;
  const current = () => componentsBelow(state.get()).map((placed) => nodeOf(placed));
  return {
    current,
    subscribe: root.subscribe,
    get() {
      if (!latest || latest.of !== root.get()) latest = { of: root.get(), roots: current() };
      return latest.roots;
    },
  };
}
