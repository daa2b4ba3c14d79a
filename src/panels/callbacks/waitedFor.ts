import type { DetailedRun } from '../../model/callbacks';

/** When its result was on the screen. */
export const shownAt = ({ start, end = start, render }: DetailedRun) => end + (render?.ms ?? 0);

/** The runs of an action that the user waited for: the last to end, and back from it each whose result it needed. */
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
