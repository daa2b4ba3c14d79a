/** Keeps the renderer from starting the calls that follow from props which the bar sets. */
import { markerOf } from './askedCalls';
import { idText, splitProp } from './ids';
import { componentsOf, valueAt } from './layoutTree';
import type { CallbackSpec, DashDependency, QueuedCallback, RendererState, RendererStore } from './state';

const RESTORE = markerOf('restore');
const COUNTER = /(^|_)n_(clicks|submit|blur|intervals)$/;

export interface HeldCall {
  spec: CallbackSpec;
  instance: string;
  start(): void;
}

type MayRun = (spec: CallbackSpec, outputs: DashDependency[]) => boolean;

function outputsNow(call: QueuedCallback, { paths }: RendererState): DashDependency[] {
  const getOutputs: QueuedCallback['getInputs'] = Reflect.get(call, 'getOutputs');
  return getOutputs?.(paths).flat() ?? [];
}

/**
 * Holds back each call that `mayRun` refuses and that follows from `write`, until `settled` has resolved. `write` returns the ids
 * that it set or brought onto the page, since such a component may answer later with a change of its own, as a Store does.
 */
export async function holdCalls(
  write: (store: RendererStore) => string[],
  mayRun: MayRun,
  settled: () => Promise<void>,
) {
  const [store] = Reflect.get(window, 'dash_stores') as [RendererStore];
  const held: HeldCall[] = [];
  const judged = new WeakSet<object>(store.getState().callbacks?.requested.map((call) => call.changedPropIds));
  /** The props of each component that was written, as they were then. Undefined while `write` runs. */
  let written: Map<string, unknown> | undefined;
  const propsOf = (id: DashDependency['id']) => componentsOf(store.getState(), id)[0]?.props;

  function followsFromWrite({ predecessors, changedPropIds }: QueuedCallback): boolean {
    if (!written) return true;
    if (predecessors?.length) return predecessors.includes(RESTORE);
    const triggers = Object.keys(changedPropIds).map(splitProp);
    // A changed counter means a click or a timer tick, and those must work during a restore too.
    const hasMoved = ({ id, property }: DashDependency) =>
      COUNTER.test(property) && (propsOf(id)?.[property] ?? 0) !== (valueAt(written?.get(idText(id)), [property]) ?? 0);
    return triggers.some(({ id }) => written?.has(idText(id))) && !triggers.some(hasMoved);
  }

  function hold(call: QueuedCallback): HeldCall {
    const start = () =>
      void store.dispatch({
        type: 'Callbacks.AddRequested',
        payload: [{ ...call, changedPropIds: { ...call.changedPropIds }, predecessors: [] }],
      });
    return { spec: call.callback, instance: call.resolvedId, start };
  }

  // The renderer waits a tick before it starts a call that has been requested.
  const stop = store.subscribe(() => {
    const state = store.getState();
    const fresh = state.callbacks?.requested.filter((call) => !judged.has(call.changedPropIds)) ?? [];
    for (const call of fresh) judged.add(call.changedPropIds);
    const ours = fresh.filter(followsFromWrite);
    for (const call of ours) if (!call.predecessors?.length) call.predecessors = [RESTORE];
    const refused = ours.filter((call) => !mayRun(call.callback, outputsNow(call, state)));
    held.push(...refused.map(hold));
    if (refused.length) store.dispatch({ type: 'Callbacks.RemoveRequested', payload: refused });
  });
  try {
    written = new Map(write(store).map((id) => [id, propsOf(id)]));
    await settled();
  } finally {
    stop();
  }
  return held;
}
