import { type Callback, type DetailedRun, formatProp } from '../../model/callbacks';
import type { Labels } from './graph/labels';

export interface HeldBack {
  callback: Callback;
  reason: string;
}

/** Returns the callbacks that would have followed these runs if the runs had updated all their outputs. */
export function heldBackBy(runs: readonly DetailedRun[], callbacks: readonly Callback[], labels: Labels): HeldBack[] {
  const ran = new Set(runs.map((run) => run.callback));
  const missed = new Map<string, string>();
  for (const run of runs) {
    const writer = callbacks.find(({ id }) => id === run.callback);
    if (!writer || run.status === 'running' || run.status === 'superseded') continue;
    for (const output of writer.outputs.map(formatProp)) {
      // A pattern's results are filed under the ids that it matched.
      const wasUpdated = run.status === 'done' && (!run.outputs || output in run.outputs || output.startsWith('{'));
      const what = run.status === 'failed' ? 'failed' : 'gave no update';
      if (!wasUpdated)
        missed.set(output, `\`${writer.name}\` ${what}, so its Input \`${labels.ofPropText(output)}\` did not change.`);
    }
  }
  if (!missed.size) return [];
  return callbacks.flatMap((callback) => {
    const reason = callback.inputs.map((input) => missed.get(formatProp(input))).find(Boolean);
    return reason && !ran.has(callback.id) ? [{ callback, reason }] : [];
  });
}

export function actionOf(run: DetailedRun): string {
  return run.action === undefined ? `run ${run.id}` : `action ${run.action}`;
}

/** Explains why a callback did not follow the latest run of anything that feeds it. */
export function upstreamReason(
  callback: Callback,
  runs: readonly DetailedRun[],
  callbacks: readonly Callback[],
  labels: Labels,
) {
  const inputs = new Set(callback.inputs.map(formatProp));
  const feeders = callbacks.filter(({ outputs }) => outputs.some((output) => inputs.has(formatProp(output))));
  const latest = runs.findLast((run) => run.callback === callback.id || feeders.some(({ id }) => id === run.callback));
  return (
    latest && heldBackBy([latest], [...feeders, callback], labels).find((held) => held.callback === callback)?.reason
  );
}
