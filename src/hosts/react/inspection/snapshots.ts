/** A snapshot of a React app holds its components' state. Their props follow from that. */
import type { LayoutNode } from '../../../model/layout';
import type { AppState, HeldRun, SnapshotAccess, StateValue } from '../../../model/snapshotAccess';
import { type HeldEffect, holdEffects, runEffect } from '../renderer/heldEffects';
import type { ComponentIndex } from './components';
import { fromStateJson, toStateJson } from './stateJson';
import type { State } from './states';
import { nodeKeyAround, type Tree } from './tree';

function stateValueOf({ value, set, isOfLibrary }: State): StateValue {
  try {
    if (set && !isOfLibrary) return { value: toStateJson(value) };
  } catch {
    // The value is not plain data, so the snapshot records it as not saved.
  }
  return { value: undefined, cannotBeSaved: true };
}

export function reactSnapshots(tree: Tree, index: ComponentIndex): Pick<SnapshotAccess, 'settle' | 'read' | 'write'> {
  /**
   * Names each component by its path, as in `App/List/Row[7]`, using its key or else its index among siblings of its
   * type.
   */
  function statesByPath(): Map<string, Map<string, State>> {
    const found = new Map<string, Map<string, State>>();
    function add(nodes: readonly LayoutNode[], above: string) {
      const counts = new Map<string, number>();
      for (const node of nodes) {
        const instance = tree.instanceOf(node.key);
        if (!instance) continue;
        const { key } = instance.outer;
        const name = key === null ? node.type : `${node.type}[${key}]`;
        const count = (counts.get(name) ?? 0) + 1;
        counts.set(name, count);
        const path = above + (count > 1 ? `${name}#${count}` : name);
        const states = [...tree.statesIn(instance).values()];
        if (states.length) found.set(path, new Map(states.map((state) => [state.name, state])));
        add(node.children ?? [], `${path}/`);
      }
    }
    add(tree.read(), '');
    return found;
  }

  function heldRunOf({ fiber, slot }: HeldEffect): HeldRun {
    const [key, known] = [nodeKeyAround(fiber), index.see(fiber)];
    const call = known?.hooks.get(slot.position)?.call;
    const place = call && (call.hook === slot.type ? `, line ${call.line}` : ` in ${call.hook}`);
    return {
      key: `${key} ${slot.position}`,
      name: `${known?.id} effect${place ?? ''}`,
      run() {
        tree.read();
        const latest = tree.instanceOf(key)?.fiber;
        // After an edit, the position may be that of another hook.
        if (latest && latest.type === known?.type) runEffect(latest, slot);
      },
    };
  }

  /** Components that have just come onto the page are looked up, so that their state has names. */
  function settle() {
    tree.read();
    return index.settled();
  }

  return {
    settle,
    read(): AppState {
      const valuesOf = (states: Map<string, State>) =>
        [...states].map(([name, state]) => [name, stateValueOf(state)] as const);
      return new Map([...statesByPath()].map(([path, states]) => [path, new Map(valuesOf(states))]));
    },
    async write(changes) {
      const states = statesByPath();
      const held = holdEffects(() => {
        for (const { id, prop, value } of changes) states.get(id)?.get(prop)?.set?.(fromStateJson(value));
      });
      await settle();
      return held.map(heldRunOf);
    },
  };
}
