import type { Callback, DetailedRun } from '../../model/callbacks';
import { ownTimeOf } from '../../timing/phases';
import { groupBy } from '../../utils/groupBy';

export interface Summary {
  callback: Callback;
  /** The callback's runs since the last save that changed its code. */
  runs: DetailedRun[];
  slowest: DetailedRun;
  /** The durations of its last run before that save, and of its latest run. */
  change?: { beforeMs: number; afterMs: number };
}

/** Summarises each callback's runs, slowest first. */
export function summarise(
  callbacks: readonly Callback[],
  all: readonly DetailedRun[],
  lastChangeOf?: (callback: string) => number,
): Summary[] {
  const ended = all.filter(({ end, status }) => end !== undefined && status !== 'superseded');
  const byCallback = groupBy(ended, ({ callback }) => callback);
  const summaries = callbacks.flatMap((callback) => {
    const own = byCallback.get(callback.id) ?? [];
    const last = own.at(-1);
    if (!last) return [];
    const changedIn = lastChangeOf?.(callback.id) ?? last.edit ?? 0;
    const isOfNewCode = ({ edit = 0 }: DetailedRun) => edit >= changedIn;
    const runs = isOfNewCode(last) ? own.filter(isOfNewCode) : own;
    const before = isOfNewCode(last)
      ? own.findLast((run) => !isOfNewCode(run) && run.status === last.status)
      : undefined;
    const slowest = runs.reduce((one, other) => (ownTimeOf(other) > ownTimeOf(one) ? other : one));
    return { callback, runs, slowest, change: before && { beforeMs: ownTimeOf(before), afterMs: ownTimeOf(last) } };
  });
  return summaries.sort((a, b) => ownTimeOf(b.slowest) - ownTimeOf(a.slowest));
}
