import { formatPlace } from '../diagnostics/trace';
import type { DetailedRun } from '../model/callbacks';
import { lineTimesOf } from './lineTimes';
import { phasesOf, sumOf } from './phases';
import type { ListedRun } from './timing';

export function listedRun(run: DetailedRun, callback: string): ListedRun {
  const { server, upload, download, ...phases } = phasesOf(run);
  if (upload !== undefined) phases.network = sumOf({ upload, download: download ?? 0 });
  const [line] = run.timing?.profile ? lineTimesOf(run.timing.profile) : [];
  const slowest = line && { slowest: { place: formatPlace(line.frame), ms: line.ownMs } };
  return { callback, status: run.status, phases, ...slowest };
}
