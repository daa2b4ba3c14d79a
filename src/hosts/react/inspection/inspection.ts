/** The tree, the graph and the timeline of an app that gives no `Host`. Loaded when one of their panels opens. */
import { elementsBelow } from '../../../boundary/renderedElements';
import type { Callback, Run } from '../../../model/callbacks';
import type { Inspector } from '../../../model/capabilities';
import type { LayoutNode } from '../../../model/layout';
import { labelled, type Sources } from '../diagnosis/sources';
import { recentRenders } from '../renderer/commits';
import { keyOf } from '../renderer/definitions';
import { domRenderers } from '../renderer/devtoolsHook';
import { fiberOfElement } from '../renderer/fibers';
import { createComponentIndex } from './components';
import { reactElementSource } from './elementSource';
import { graphOf } from './graph';
import { runsOf } from './runs';
import { reactSnapshots } from './snapshots';
import { createTree, type Instance, nodeKeyAround } from './tree';

export interface Picture {
  layout: readonly LayoutNode[];
  callbacks: readonly Callback[];
  runs: readonly Run[];
}

export type Inspection = ReturnType<typeof inspect>;

/** `onLearnt` is called when new information is available, so that the caller can read again. */
export function inspect(sources: Sources, onLearnt: () => void) {
  let callbacks: readonly Callback[] | undefined;
  const index = createComponentIndex(sources, () => {
    callbacks = undefined;
    onLearnt();
  });
  const tree = createTree(index);
  const elementsOf = (node: LayoutNode) => [...elementsBelow(tree.instanceOf(node.key)?.outer)];

  /** The nodes that a panel holds may be a few commits old. */
  function latest({ key }: LayoutNode): Instance | undefined {
    tree.read();
    return tree.instanceOf(key);
  }

  const inspector: Omit<Inspector, 'app' | 'plainData' | 'docsOf' | 'lastChange'> = {
    elementsOf,
    keyAt(element) {
      const fiber = fiberOfElement(element);
      return fiber && nodeKeyAround(fiber);
    },
    async placeOf(node) {
      const site = await sources.definitionOf(tree.instanceOf(node.key)?.definition);
      return site && labelled(site, site.line, `${node.type} is defined here`);
    },
  };

  return {
    inspector,
    elementSource: reactElementSource(sources, tree, index),
    read(): Picture {
      const layout = tree.read();
      callbacks ??= graphOf(index.all());
      return { layout, callbacks, runs: runsOf(recentRenders.get(), index) };
    },
    snapshots: reactSnapshots(tree, index),
    find: (id: string) =>
      tree
        .instances()
        .flatMap(({ definition, outer }) => (index.get(definition)?.id === id ? [...elementsBelow(outer)] : [])),
    crashKeyOf(node: LayoutNode): string | undefined {
      const instance = tree.instanceOf(node.key);
      return instance?.hasCrashed ? keyOf(instance.definition) : undefined;
    },
    liveValueOf(node: LayoutNode, prop: string): unknown {
      const instance = latest(node);
      const state = instance && tree.statesIn(instance).get(prop);
      return state ? state.value : instance?.outer.memoizedProps?.[prop];
    },
    setProp(node: LayoutNode, prop: string, value: unknown): string {
      const [instance, [renderer]] = [latest(node), domRenderers()];
      if (!instance || !renderer) throw new Error('This component is no longer on the page.');
      const state = tree.statesIn(instance).get(prop);
      if (!state) {
        renderer.overrideProps?.(instance.outer, [prop], value);
        return 'Changed, until its parent renders it again.';
      }
      if (!state.set) throw new Error(`\`${state.name}\` comes from a store or an action, so it cannot be set here.`);
      state.set(value);
      return 'Changed.';
    },
  };
}
