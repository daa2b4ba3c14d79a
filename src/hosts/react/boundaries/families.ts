/**
 * Gives each of the app's components a boundary without changing its code.
 *
 * In development, React asks a handler for the "family" of each type, and draws the family's current member. That is how
 * Fast Refresh swaps code. This handler stands in front of Fast Refresh's, and answers with a stand-in. Elements, and so
 * `child.type === Tab`, a direct call, the server and the compiler all still see the component itself.
 */
import { forwardRef } from 'react';
import { type Definition, definitionOfType } from '../renderer/definitions';
import type { Family, RefreshUpdate, Renderer, ResolveFamily } from '../renderer/devtoolsHook';
import { aliasOf, type FunctionType, guardedClass, guardFor } from './standIns';

/** Represents one component across all its versions. */
interface Slot {
  first: FunctionType;
  /** Fast Refresh's family, once there has been a hot update. */
  refreshed?: Family;
  outer: Family;
  inner: Family;
  forwardOuter: Family;
}

const FORWARD_REF = Symbol.for('react.forward_ref');

const isClass = (type: unknown) => typeof type === 'function' && !!type.prototype?.isReactComponent;
const isBoundary = (type: FunctionType) =>
  'getDerivedStateFromError' in type || 'componentDidCatch' in (type.prototype ?? {});
const isForwardRef = (type: unknown): type is { render: FunctionType } =>
  Reflect.get(Object(type), '$$typeof') === FORWARD_REF;

export function guardComponents(renderer: Renderer): void {
  const { setRefreshHandler, scheduleRefresh } = renderer;
  /**
   * The slot of each of the app's types, or null if it is not wrapped. This must never change, or its hooks would not
   * match.
   */
  const slotsByType = new WeakMap<object, Slot | null>();
  const slotsByFamily = new Map<Family, Slot>();
  const unbound = new Set<Slot>();
  const standIns = new WeakMap<object, Family>();
  let resolveRefresh: ResolveFamily = () => undefined;

  /** Creates a family whose member is rebuilt for each version of the component. */
  function derived(latest: () => unknown, make: (version: FunctionType) => object): Family {
    let made: { from: unknown; member: unknown } | undefined;
    const family = {
      get current() {
        const from = latest();
        if (made && made.from === from) return made.member;
        // An edit may have wrapped the component in `memo`.
        const member = typeof from === 'function' ? make(from as FunctionType) : from;
        if (member !== from) standIns.set(member as object, family);
        made = { from, member };
        return member;
      },
    };
    return family;
  }

  function createSlot(first: FunctionType, definition: Definition): Slot {
    const latest = () => slot.refreshed?.current ?? first;
    const inner = derived(latest, (version) => aliasOf(version, definition));
    const forwardInner = derived(
      () => inner.current,
      (alias) => forwardRef(alias),
    );
    const guard = guardFor(first, definition, () => inner.current);
    const forwardGuard = guardFor(first, definition, () => forwardInner.current, true);
    standIns.set(forwardGuard, { current: forwardGuard });
    const slot: Slot = {
      first,
      inner,
      outer: derived(latest, (version) => (isClass(version) ? guardedClass(version as never, definition) : guard)),
      forwardOuter: derived(
        () => forwardGuard,
        (render) => forwardRef(render),
      ),
    };
    unbound.add(slot);
    return slot;
  }

  function slotOf(type: FunctionType): Slot | null {
    let slot = slotsByType.get(type);
    if (slot !== undefined) return slot;
    const [definition, family] = [definitionOfType(type), resolveRefresh(type)];
    slot = (family && slotsByFamily.get(family)) ?? null;
    // An earlier version that is drawn without a boundary must stay in one family with this one.
    if (!slot && definition && !isBoundary(type) && !(family && leftAlone.has(family)))
      slot = createSlot(type, definition);
    if (!slot) unguarded.add(type);
    slotsByType.set(type, slot);
    if (family) bindFamilies();
    return slot;
  }

  const leftAlone = new WeakSet<Family>();
  const unguarded = new Set<FunctionType>();

  function bindFamilies() {
    for (const slot of unbound) {
      slot.refreshed = resolveRefresh(slot.first);
      if (slot.refreshed && unbound.delete(slot)) slotsByFamily.set(slot.refreshed, slot);
    }
    for (const type of unguarded) {
      const family = resolveRefresh(type);
      if (family) leftAlone.add(family);
    }
    unguarded.clear();
  }

  const resolve: ResolveFamily = (type) => {
    if (typeof type !== 'function' && (typeof type !== 'object' || type === null)) return undefined;
    const known = standIns.get(type);
    if (known) return known;
    if (typeof type === 'function') return slotOf(type as FunctionType)?.outer ?? resolveRefresh(type);
    const refreshed = resolveRefresh(type);
    const isStillForwarding = isForwardRef(type) && (!refreshed || isForwardRef(refreshed.current));
    return (isStillForwarding && slotOf(type.render)?.forwardOuter) || refreshed;
  };

  /**
   * Renders the guard again, which retries a red box. Only families that Fast Refresh marks as stale lose their state.
   */
  function withStandIns({ updatedFamilies, staleFamilies }: RefreshUpdate): RefreshUpdate {
    const ours = (families: Set<Family>) => [...families].flatMap((family) => slotsByFamily.get(family) ?? []);
    return {
      updatedFamilies: new Set([
        ...updatedFamilies,
        ...ours(updatedFamilies).flatMap(({ outer, inner }) => [outer, inner]),
      ]),
      staleFamilies: new Set([...staleFamilies, ...ours(staleFamilies).flatMap(({ outer, inner }) => [outer, inner])]),
    };
  }

  setRefreshHandler?.(resolve);
  renderer.setRefreshHandler = (handler) => {
    resolveRefresh = handler;
    bindFamilies();
  };
  renderer.scheduleRefresh = (root, update) => scheduleRefresh?.(root, withStandIns(update));
}
