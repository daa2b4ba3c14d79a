/** Makes the renderer call callbacks although none of their Inputs has changed. */

import { formatProp, type RunCause } from '../../../model/callbacks';
import { asRecord } from '../../../utils/json';
import { type CauseMarker, markedCauseOf } from './callQueues';
import { propRef, wildcardOf } from './ids';
import { componentsOf, pathsOf, valueAtPath } from './layoutTree';
import { isDrawn } from './queries';
import {
  type CallbackSpec,
  type DashDependency,
  type DashId,
  PENDING_QUEUES,
  type QueuedCallback,
  type RendererState,
  type RendererStore,
} from './state';

const ADD = 'Callbacks.AddRequested';
const SUPERVISED: (RunCause | undefined)[] = ['save', 'replay'];
const ECHO_MS = 2000;
/** A timer's tick and a socket's message are never caused by a save. */
const FROM_OUTSIDE = /\.(n_intervals|message)$/;

/** The calls for which the user has pressed Run now, by their `changedPropIds`. */
const askedByUser = new WeakSet<object>();

export const markerOf = (cause: RunCause): CauseMarker => ({ output: 'dash-devbar', inputs: [], state: [], cause });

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

/**
 * Returns one call for each instance of the callback. The renderer builds them, as only it knows every kind of pattern.
 */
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
  // The callback has no Input, or only patterns that match nothing.
  const resolve = (dependencies: DashDependency[]) => (paths: RendererState['paths']) =>
    dependencies.map(({ id, property }) =>
      pathsOf({ paths }, id).map((path) => ({
        id: valueAtPath(state, [...path, 'props', 'id']) as DashId,
        property,
        path,
      })),
    );
  const dependencies = {
    getOutputs: resolve(callback.outputs),
    getInputs: resolve(callback.inputs),
    getState: resolve(callback.state),
  };
  return [{ callback, resolvedId: output, changedPropIds: {}, anyVals: '', ...dependencies }];
}

/**
 * `triggers` holds the earlier triggers of each callback, and each instance gets the latest one that concerns it. Run
 * now skips the instances of a pattern that have never been triggered.
 */
export function requestCalls(store: RendererStore, triggers: Map<string, string[][]>, cause: RunCause): void {
  const state = store.getState();
  const payload = [...triggers].flatMap(([output, earlier]) => {
    const calls = callsOf(state, output).map((call) => {
      const inputs = (call.getInputs?.(state.paths).flat() ?? []).map((dependency) => formatProp(propRef(dependency)));
      const own = earlier.find((trigger) => !trigger.length || trigger.some((input) => inputs.includes(input))) ?? [];
      const changed = own.filter((input) => inputs.includes(input));
      const changedPropIds = Object.fromEntries(changed.map((input) => [input, 2]));
      return { ...call, changedPropIds, initialCall: !changed.length, predecessors: [markerOf(cause)] };
    });
    const setOff = calls.filter(({ initialCall }) => !initialCall);
    return cause === 'replay' && setOff.length ? setOff : calls;
  });
  for (const call of cause === 'replay' ? payload : []) askedByUser.add(call.changedPropIds);
  if (payload.length) store.dispatch({ type: ADD, payload });
}

/**
 * Calls `listener` for each user input. The `input` events that the bar itself sends are not trusted, and do not count.
 */
function onUserInput(listener: () => void): void {
  for (const type of ['pointerdown', 'click', 'keydown', 'drop', 'change', 'input']) {
    addEventListener(type, (event) => (event.isTrusted || type !== 'input') && listener(), true);
  }
}

/**
 * Drops the calls that follow from the bar's own calls and that `mayRun` refuses. This works because the renderer waits
 * a tick before it starts a call. `onHeld` receives the dropped calls whose Inputs have changed.
 */
export function superviseCalls(
  store: RendererStore,
  mayRun: (spec: CallbackSpec) => boolean,
  onHeld: (spec: CallbackSpec) => void,
) {
  const judged = new WeakSet<object>();
  let claimsFirstCalls = false;
  let echoes: { cause: RunCause; until: number; isOfNewPage: boolean } | undefined;
  onUserInput(() => {
    echoes = undefined;
  });

  const isEcho = (call: QueuedCallback) =>
    Date.now() < (echoes?.until ?? 0) &&
    !call.predecessors?.length &&
    !Object.keys(call.changedPropIds).some((prop) => FROM_OUTSIDE.test(prop));

  store.subscribe(() => {
    const state = store.getState();
    const isUnderWay = echoes && PENDING_QUEUES.some((queue) => state.callbacks?.[queue]?.some(markedCauseOf));
    if (echoes && (isUnderWay || claimsFirstCalls)) echoes.until = Date.now() + ECHO_MS;
    const fresh = state.callbacks?.requested.filter((call) => !judged.has(call.changedPropIds)) ?? [];
    const refused: QueuedCallback[] = [];
    for (const call of fresh) {
      judged.add(call.changedPropIds);
      const followsResult = !!call.predecessors && call.predecessors.length > 1;
      const isClaimedEcho = !claimsFirstCalls && isEcho(call);
      if (claimsFirstCalls || isClaimedEcho) call.predecessors = [markerOf(echoes?.cause ?? 'save')];
      if (!SUPERVISED.includes(markedCauseOf(call)) || askedByUser.has(call.changedPropIds)) continue;
      if (mayRun(call.callback)) continue;
      refused.push(call);
      if (followsResult || (isClaimedEcho && !echoes?.isOfNewPage)) onHeld(call.callback);
    }
    claimsFirstCalls &&= !isDrawn(state);
    if (refused.length) store.dispatch({ type: 'Callbacks.RemoveRequested', payload: refused });
  });

  return {
    /**
     * A component such as a Store may react to a new prop with its own change. The bar counts as the cause until the
     * user acts.
     */
    claimEchoes(cause: RunCause) {
      echoes = { cause, until: Date.now() + ECHO_MS, isOfNewPage: false };
    },
    /** Attributes the initial calls of the next render to a save. */
    claimFirstCalls() {
      claimsFirstCalls = true;
      echoes = { cause: 'save', until: Date.now() + ECHO_MS, isOfNewPage: true };
    },
  };
}
