import type { Offer } from '../model/capabilities';
import { listedRun } from '../timing/listedRun';
import type { ListedRun } from '../timing/timing';

/** Returns the function behind `dashDevbar.runs()`. */
export function runLister(currentHost: () => Offer): () => ListedRun[] {
  const followed = new WeakSet<object>();
  return () => {
    const { runs, callbacks, speed } = currentHost();
    // A host may collect its runs only once it has a subscriber.
    if (runs && !followed.has(runs)) runs.subscribe(() => {});
    if (runs) followed.add(runs);
    speed?.complete?.();
    const names = new Map(callbacks?.get().map(({ id, name }) => [id, name]));
    const named = (runs?.get() ?? []).filter(({ callback }) => names.has(callback));
    return named.map((run) => listedRun(run, names.get(run.callback) ?? '')).reverse();
  };
}
