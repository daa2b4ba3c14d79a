/** Notices that a callback's error no longer happens, although no save has changed the callback. */
import type { ErrorList } from '../../../store/errorList';
import { runOfError } from '../../../store/errorRuns';
import type { DashRun, RunHistory } from '../agent/runHistory';
import { isSameData } from '../edits/merge';

/** A press is the same call as the press before it. */
const withoutCounters = ({ inputs = {} }: DashRun) =>
  Object.entries(inputs).filter(([prop]) => !/\.n_(clicks|submit|blur)(_timestamp)?$/.test(prop));

const isSameCall = (a: DashRun, b: DashRun) =>
  a.callback === b.callback &&
  !!a.inputs &&
  !!b.inputs &&
  (b.cause === 'save' || String(a.trigger) === String(b.trigger)) &&
  isSameData(withoutCounters(a), withoutCounters(b));

/** The same call has succeeded since, as when a missing file has been added. A failure after that counts again. */
export function watchForResolvedErrors(errors: ErrorList, history: RunHistory): void {
  history.subscribe(() => {
    const open = errors
      .now()
      .filter(({ fault, isResolved }) => fault.kind === 'callback' && !fault.handledBy && !isResolved);
    const runs = open.length ? history.now() : [];
    for (const entry of open) {
      const failed = runOfError(entry, runs);
      const latest = failed && runs.findLast((run) => run.end && isSameCall(failed, run));
      if (latest?.status === 'done') errors.resolve(entry.id);
    }
  });
}
