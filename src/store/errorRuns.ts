/** Ties an error to the run that raised it. Titles and times are no help here, since two calls can share both. */
import type { DetailedRun } from '../model/callbacks';
import type { ErrorEntry } from './errorList';

/** Run again sends the id of the first request with this after it, so that its error still leads to that run. */
export const REPLAY_SUFFIX = '/again';

function hasSameRequest({ request }: DetailedRun, { fault }: ErrorEntry): boolean {
  return !!request && fault.callback?.request?.replace(REPLAY_SUFFIX, '') === request;
}

/** The run of the occurrence that the row shows. There is none if that was another tab's call. */
export function runOfError(entry: ErrorEntry, runs: readonly DetailedRun[]): DetailedRun | undefined {
  const isNamed = !!entry.fault.callback?.request;
  return runs.findLast((run) => (isNamed ? hasSameRequest(run, entry) : run.errorId === entry.id));
}

export function errorOfRun(run: DetailedRun, entries: readonly ErrorEntry[]): ErrorEntry | undefined {
  return entries.find(({ id }) => id === run.errorId) ?? entries.find((entry) => hasSameRequest(run, entry));
}
