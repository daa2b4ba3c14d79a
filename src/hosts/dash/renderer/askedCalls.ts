/** Has the renderer call callbacks although none of their Inputs has changed. */

import { formatProp } from '../../../model/callbacks';
import { asRecord } from '../../../model/shapes';
import { FOR_EDIT } from './callQueues';
import { propRef, wildcardOf } from './ids';
import { componentsOf, pathsOf, valueAtPath } from './layoutTree';
import { isDrawn } from './queries';
import type { CallbackSpec, DashDependency, DashId, QueuedCallback, RendererState, RendererStore } from './state';

const ADD = 'Callbacks.AddRequested';
const EDIT: CallbackSpec = { output: FOR_EDIT, inputs: [], state: [] };

interface Action {
  type: string;
  payload: unknown;
}

/** What `dash_clientside.set_props` would dispatch. Nothing reaches the real store. */
function actionsOfSetProps(state: RendererState, target: unknown, props: object): Action[] {
  const page = window as { dash_stores?: unknown };
  const stores = page.dash_stores;
  const actions: Action[] = [];
  const getState = () => state;
  const dispatch = (action: Action | ((...given: unknown[]) => void)) =>
    typeof action === 'function' ? action(dispatch, getState) : actions.push(action);
  page.dash_stores = [{ dispatch, getState }];
  try {
    Reflect.get(window, 'dash_clientside').set_props(target, props);
  } finally {
    page.dash_stores = stores;
  }
  return actions;
}

/** One call for each instance of the callback. The renderer builds them, as only it knows every kind of pattern. */
function callsOf(state: RendererState, output: string): QueuedCallback[] {
  const callback = state.graphs?.callbacks?.find((known) => known.output === output);
  if (!callback) return [];
  const hasInstances = [...callback.inputs, ...callback.outputs].some(({ id }) =>
    Object.values(asRecord(id)).map(wildcardOf).includes('MATCH'),
  );
  const calls = new Map<string, QueuedCallback>();
  for (const { id, property } of callback.inputs) {
    for (const { props } of componentsOf(state, id)) {
      const requested = actionsOfSetProps(state, props.id, { [property]: props[property] });
      const all = requested.flatMap(({ type, payload }) => (type === ADD ? (payload as QueuedCallback[]) : []));
      for (const call of all) if (call.callback.output === output) calls.set(call.resolvedId, call);
      if (calls.size && !hasInstances) return [...calls.values()];
    }
  }
  if (calls.size || hasInstances) return [...calls.values()];
  // It has no Input, or only patterns that match nothing.
  const resolve = (ends: DashDependency[]) => (paths: RendererState['paths']) =>
    ends.map(({ id, property }) =>
      pathsOf({ paths }, id).map((path) => ({
        id: valueAtPath(state, [...path, 'props', 'id']) as DashId,
        property,
        path,
      })),
    );
  const ends = {
    getOutputs: resolve(callback.outputs),
    getInputs: resolve(callback.inputs),
    getState: resolve(callback.state),
  };
  return [{ callback, resolvedId: output, changedPropIds: {}, anyVals: '', ...ends }];
}

/** `triggers` has what the callback should take to have set it off. */
export function requestCalls(store: RendererStore, triggers: Map<string, string[]>): void {
  const state = store.getState();
  const payload = [...triggers].flatMap(([output, trigger]) =>
    callsOf(state, output).map((call) => {
      const inputs =
        call
          .getInputs?.(state.paths)
          .flat()
          .map((end) => formatProp(propRef(end))) ?? [];
      const changed = trigger.filter((input) => inputs.includes(input));
      const changedPropIds = Object.fromEntries(changed.map((input) => [input, 2]));
      return { ...call, changedPropIds, initialCall: !changed.length, predecessors: [EDIT] };
    }),
  );
  if (payload.length) store.dispatch({ type: ADD, payload });
}

/**
 * Drops the calls that follow from an edit's and that `mayRun` refuses. The renderer waits a tick before it starts any.
 * After `claimFirstCalls`, those of the next drawing count as an edit's.
 */
export function superviseCalls(store: RendererStore, mayRun: (spec: CallbackSpec) => boolean) {
  const judged = new WeakSet<object>();
  let claimsFirstCalls = false;
  store.subscribe(() => {
    const state = store.getState();
    const fresh = state.callbacks?.requested.filter((call) => !judged.has(call.changedPropIds)) ?? [];
    for (const call of fresh) {
      judged.add(call.changedPropIds);
      if (claimsFirstCalls) call.predecessors = [EDIT];
    }
    claimsFirstCalls &&= !isDrawn(state);
    const refused = fresh.filter((call) => call.predecessors?.includes(EDIT) && !mayRun(call.callback));
    if (refused.length) store.dispatch({ type: 'Callbacks.RemoveRequested', payload: refused });
  });
  return {
    claimFirstCalls() {
      claimsFirstCalls = true;
    },
  };
}
