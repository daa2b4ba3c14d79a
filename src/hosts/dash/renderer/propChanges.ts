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
  run?: number;
  how?: 'component' | 'script' | 'devbar';
  /** True if the change wrote `children` as a single component or text instead of a list. */
  replacedOneChild?: boolean;
  /** The prop's value before this change. */
  before?: unknown;
  /** The `value` that a component itself replaced, with the change that had set it. */
  replaced?: { value: unknown; change?: PropChange };
}

type ChangeCause = Pick<PropChange, 'callback' | 'run' | 'how' | 'before' | 'replaced'>;

/** What changed each prop last, by `id.prop`. */
export interface PropChanges {
  get(prop: string): PropChange | undefined;
  note(prop: string, by: ChangeCause): void;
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

  function note(prop: string, by: ChangeCause) {
    const { id, property } = splitProp(prop);
    // A callback's result is noted before the renderer applies it, and the bar's own edit after `watch` has seen it.
    const before = by.callback ? componentsOf(lastState, id)[0]?.props[property] : changes.get(prop)?.before;
    changes.delete(prop);
    changes.set(prop, {
      before,
      ...by,
      replacedOneChild: !!by.callback && property === 'children' && !!before && !Array.isArray(before),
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
        const before = valueAt(rootBefore, [...path.slice(root.path.length), 'props', prop]);
        const value = prop === 'value' ? before : undefined;
        const earlier = changes.get(name);
        const change = earlier && { ...earlier, before: undefined, replaced: undefined };
        note(name, { how, before, replaced: value === undefined ? undefined : { value, change } });
      }
    },
  };
}
