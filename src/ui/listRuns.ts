import type { DetailedRun } from '../model/callbacks';
import type { Offer } from '../model/capabilities';
import { formatPlace } from '../model/fault';
import { lineTimesOf } from '../model/lineTimes';
import { phasesOf, sumOf } from '../model/phases';
import type { ListedRun } from '../model/timing';

function listed(run: DetailedRun, callback: string): ListedRun {
  const { server, upload, download, ...phases } = phasesOf(run);
  if (upload !== undefined) phases.network = sumOf({ upload, download: download ?? 0 });
  const [line] = run.timing?.profile ? lineTimesOf(run.timing.profile) : [];
  const slowest = line && { slowest: { place: formatPlace(line.frame), ms: line.ownMs } };
  return { callback, status: run.status, phases, ...slowest };
}

/** For `dashDevbar.runs()`. */
export function runLister(currentHost: () => Offer): () => ListedRun[] {
  const followed = new WeakSet<object>();
  return () => {
    const { runs, callbacks, speed } = currentHost();
    // A host may gather its runs only once somebody listens.
    if (runs && !followed.has(runs)) runs.subscribe(() => {});
    if (runs) followed.add(runs);
    speed?.complete?.();
    const names = new Map(callbacks?.get().map(({ id, name }) => [id, name]));
    const named = (runs?.get() ?? []).filter(({ callback }) => names.has(callback));
    return named.map((run) => listed(run, names.get(run.callback) ?? '')).reverse();
  };
}
