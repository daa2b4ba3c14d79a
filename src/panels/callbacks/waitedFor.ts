import type { DetailedRun } from '../../model/callbacks';

/** Returns the time at which a run's result was on the screen. */
export const shownAt = ({ start, end = start, render }: DetailedRun) => end + (render?.ms ?? 0);

/** Returns an action's critical path: the run that ended last, and each earlier run whose result it needed. */
export function waitedFor(chain: readonly DetailedRun[]): Set<DetailedRun> {
  const latestOf = (runs: readonly DetailedRun[]) => runs.toSorted((a, b) => shownAt(a) - shownAt(b)).at(-1);
  const path = new Set<DetailedRun>();
  let run = latestOf(chain.filter(({ status }) => status !== 'superseded'));
  while (run) {
    const { start, inputs = {}, trigger = [] } = run;
    path.add(run);
    const feeds = ({ end = Infinity, outputs = {} }: DetailedRun) =>
      end <= start && Object.keys(outputs).some((output) => output in inputs || trigger.includes(output));
    run = latestOf(chain.filter((other) => !path.has(other) && feeds(other)));
  }
  return path;
}
