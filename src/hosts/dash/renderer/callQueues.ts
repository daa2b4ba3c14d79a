import type { RunCause } from '../../../model/callbacks';
import { valueAtPath } from './layoutTree';
import type { CallbackSpec, DashDependency, QueuedCallback, RendererState, RunResult } from './state';

/** A dummy callback that is the first predecessor of every call that the bar causes. */
export interface CauseMarker extends CallbackSpec {
  cause?: RunCause;
}

/** The renderer hands a call's predecessors on to every call that follows from it. */
export const markedCauseOf = ({ predecessors }: QueuedCallback) =>
  (predecessors?.[0] as CauseMarker | undefined)?.cause;

/** One call of a callback. */
export interface Call {
  spec: CallbackSpec;
  /** A key that is the same for all calls of one instance of the callback. */
  instance: string;
  /** The callback whose result led to this call. */
  after?: string;
  /** Set if the bar requested this call, or a call that led to it. */
  cause?: RunCause;
  /** The props that triggered the call. The list is empty for an initial call. */
  trigger: string[];
  /** Returns how long a clientside function took, once it has finished. */
  takeScriptTime(): number | undefined;
  /** Returns the call's Inputs and State, with their current values. */
  read(state: RendererState): { dependency: DashDependency; value: unknown }[];
}

interface Listeners {
  /** `waiting` has the instances that had a call in the queue already. */
  onRequested(calls: Call[], waiting: Set<string>): void;
  /** The result is a plain value, not a promise, if the call failed before it was sent. */
  onStarted(call: Call, result: Promise<RunResult> | RunResult, state: RendererState): void;
}

const scriptTotals = new WeakMap<object, number>();

function callOf(queued: QueuedCallback, { profile }: RendererState): Call {
  const { callback, resolvedId, changedPropIds, initialCall, predecessors } = queued;
  return {
    spec: callback,
    instance: resolvedId,
    after: predecessors?.at(-1)?.output,
    cause: markedCauseOf(queued),
    trigger: initialCall && !predecessors?.length ? [] : Object.keys(changedPropIds),
    takeScriptTime() {
      // The renderer adds each call's time to one object, in place.
      const sums = callback.clientside_function ? profile?.callbacks?.[callback.output] : undefined;
      const before = (sums && scriptTotals.get(sums)) ?? 0;
      return sums && scriptTotals.set(sums, sums.total) && sums.total - before;
    },
    read: (state) =>
      [queued.getInputs?.(state.paths), queued.getState?.(state.paths)]
        .flat(2)
        .filter((dependency) => dependency !== undefined)
        .map((dependency) => ({
          dependency,
          value: valueAtPath(state, [...dependency.path, 'props', dependency.property]),
        })),
  };
}

/** Sees every call that the renderer starts: server, clientside, background and websocket alike. */
export function watchCallQueues({ onRequested, onStarted }: Listeners): (state: RendererState) => void {
  const seen = new WeakSet<object>();
  let queues: RendererState['callbacks'];
  return (state) => {
    const { callbacks } = state;
    if (!callbacks || callbacks === queues) return;
    if (callbacks.requested !== queues?.requested) {
      // The renderer copies a call from queue to queue, but `changedPropIds` stays the same object.
      const fresh = callbacks.requested.filter(({ changedPropIds }) => !seen.has(changedPropIds));
      for (const { changedPropIds } of fresh) seen.add(changedPropIds);
      const waiting = new Set(queues?.requested.map(({ resolvedId }) => resolvedId));
      onRequested(
        fresh.map((queued) => callOf(queued, state)),
        waiting,
      );
    }
    queues = callbacks;
    for (const queued of [...callbacks.executing, ...callbacks.watched, ...callbacks.executed]) {
      const execution = queued.executionPromise;
      if (!execution || seen.has(execution)) continue;
      seen.add(execution);
      onStarted(callOf(queued, state), execution, state);
    }
  };
}
