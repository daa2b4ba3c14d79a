import type { Callback, DetailedRun, PropRef } from '../../model/callbacks';
import type { Opening } from './graph/openingView';
import { latestAction } from './latestAction';
import { durationOf } from './runStatistics';

export interface Happenings {
  /** The callbacks in the graph. */
  callbacks: readonly Callback[];
  runs: readonly DetailedRun[];
  hasFailed(callback: string): boolean;
  /** Whether a component is on the page. It is undefined if the host cannot tell. */
  isOnPage?(id: string): boolean;
}

const idsOf = (callbacks: readonly Callback[]) => callbacks.map(({ id }) => id);

/** The callbacks to open the graph on: the latest to fail, or else those that just ran, or else this page's. */
export function whatMatters({ callbacks, runs, hasFailed, isOnPage = () => true }: Happenings): Opening<string> {
  const failed = new Set(idsOf(callbacks).filter(hasFailed));
  if (failed.size) {
    return {
      anchor: runs.findLast((run) => failed.has(run.callback))?.callback ?? [...failed][0],
      wanted: [...failed],
    };
  }

  // Inputs and Outputs must both reach the page, since a store or button that all pages share is used by callbacks of
  // each.
  const reachesPage = (refs: PropRef[]) => !refs.length || refs.some(({ id }) => isOnPage(id));
  const ofPage = new Set(idsOf(callbacks.filter(({ inputs, outputs }) => reachesPage(inputs) && reachesPage(outputs))));
  const justRan = latestAction(runs, (run) => ofPage.has(run.callback));
  if (!justRan.length) return { wanted: [...ofPage] };

  // The slowest run does the real work. The other runs of its chain usually just pass values on.
  const timeOf = (run: DetailedRun) => durationOf(run) ?? Number.POSITIVE_INFINITY;
  const slowest = justRan.reduce((most, run) => (timeOf(run) > timeOf(most) ? run : most));
  return { anchor: slowest.callback, wanted: justRan.map((run) => run.callback) };
}
