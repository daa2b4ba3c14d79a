import { idText, splitProp } from './ids';
import { componentsOf, pathsOf, valueAt } from './layoutTree';
import { rootOf } from './queries';
import type { RendererState } from './state';

const MAX_CHANGES = 50_000;

export interface PropChange {
  /** Later changes have higher numbers. */
  order: number;
  time: number;
  /** The id of the callback that wrote the prop. If no callback did, `how` gives the cause. */
  callback?: string;
  how?: 'component' | 'script' | 'devbar';
  /** True if the change wrote `children` as a single component or text instead of a list. */
  replacedOneChild?: boolean;
  /** The `value` that a component itself replaced, with the change that had set it. */
  replaced?: { value: unknown; change?: PropChange };
}

/** What changed each prop last, by `id.prop`. */
export interface PropChanges {
  get(prop: string): PropChange | undefined;
  note(prop: string, by: Pick<PropChange, 'callback' | 'how' | 'replaced'>): void;
  /** Notices changes that no callback made. */
  watch(state: RendererState): void;
  clear(): void;
}

export function trackPropChanges(): PropChanges {
  const changes = new Map<string, PropChange>();
  let order = 0;
  let seen: unknown;
  let lastRoot: unknown;
  let lastState: RendererState = {};

  /** A callback's result is noted before the renderer applies it. */
  function hasOneChild(prop: string): boolean {
    const children = prop.endsWith('.children') && componentsOf(lastState, splitProp(prop).id)[0]?.props.children;
    return !!children && !Array.isArray(children);
  }

  function note(prop: string, by: Pick<PropChange, 'callback' | 'how' | 'replaced'>) {
    changes.delete(prop);
    changes.set(prop, {
      ...by,
      replacedOneChild: !!by.callback && hasOneChild(prop),
      order: ++order,
      time: Date.now(),
    });
    if (changes.size > MAX_CHANGES) changes.delete(changes.keys().next().value as string);
  }

  return {
    note,
    get: (prop) => changes.get(prop),
    clear: () => changes.clear(),
    watch(state) {
      const { changed } = state;
      const [rootBefore, root] = [lastRoot, rootOf(state)];
      [lastRoot, lastState] = [root.value, state];
      if (changed === seen || !changed?.id) return;
      seen = changed;
      const [path = []] = pathsOf(state, changed.id);
      const cause = state.layoutHashes?.[String(path)]?.renderType;
      if (cause === 'callback') return;
      const how = cause === 'clientsideApi' ? 'script' : 'component';
      for (const prop of Object.keys(changed.props)) {
        const name = `${idText(changed.id)}.${prop}`;
        const value =
          prop === 'value' ? valueAt(rootBefore, [...path.slice(root.path.length), 'props', prop]) : undefined;
        const earlier = changes.get(name);
        const change = earlier && { ...earlier, replaced: undefined };
        note(name, { how, replaced: value === undefined ? undefined : { value, change } });
      }
    },
  };
}
