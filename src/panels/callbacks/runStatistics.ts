import type { DetailedRun, RunCause } from '../../model/callbacks';

export interface RunStatistics {
  runs: number;
  errors: number;
  /** Times and sizes cover the runs still in the history. */
  medianMs?: number;
  slowestMs?: number;
  bytes?: number;
  last: DetailedRun;
}

/** The labels for runs that the bar itself caused. Any other run is named after its trigger. */
export const CAUSE_WORDS: Partial<Record<RunCause, string>> = {
  save: 'After a save',
  restore: 'Snapshot restored',
  replay: 'Run now',
};

export const STATUS_WORDS: Record<DetailedRun['status'], string> = {
  running: 'running',
  done: 'done',
  'no-update': 'no update',
  failed: 'failed',
  superseded: 'superseded',
};

export function durationOf({ start, end }: DetailedRun): number | undefined {
  return end === undefined ? undefined : end - start;
}

export function statisticsByCallback(runs: readonly DetailedRun[]): Map<string, RunStatistics> {
  const statistics = new Map<string, RunStatistics>();
  for (const [callback, own] of Map.groupBy(runs, (run) => run.callback)) {
    const last = own.at(-1) as DetailedRun;
    const times = own.flatMap((run) => durationOf(run) ?? []).sort((a, b) => a - b);
    const middle = [Math.floor, Math.ceil].map((round) => times[round((times.length - 1) / 2)] ?? 0);
    const bytes = own.reduce((sum, run) => sum + (run.sentBytes ?? 0) + (run.receivedBytes ?? 0), 0);
    statistics.set(callback, {
      runs: last.totals?.runs ?? own.length,
      errors: last.totals?.failures ?? own.filter((run) => run.status === 'failed').length,
      medianMs: times.length ? ((middle[0] ?? 0) + (middle[1] ?? 0)) / 2 : undefined,
      slowestMs: times.at(-1),
      bytes: bytes || undefined,
      last,
    });
  }
  return statistics;
}
