import type { DetailedRun } from '../../model/callbacks';
import { groupBy } from '../../utils/groupBy';
import { actionOf } from './heldBack';

type Action = DetailedRun[];

const TICKS = 4;
const ECHO_MS = 1000;

const triggerOf = ([first]: Action) => first?.trigger ?? [];
const startOf = ([first]: Action) => first?.start ?? 0;

/** Whether these actions, which all have the same trigger, come at regular intervals. */
function isTimer(actions: Action[]): boolean {
  const starts = actions.slice(-TICKS).map(startOf);
  const gaps = starts.slice(1).map((start, index) => start - (starts[index] ?? 0));
  return starts.length === TICKS && Math.max(...gaps) < 1.25 * Math.min(...gaps);
}

/** A component may report a value that a callback has just given it, which looks like a user's action. */
function isEcho(action: Action, earlier: Action): boolean {
  const justWrote = ({ end = 0, outputs = {} }: DetailedRun) =>
    startOf(action) - end < ECHO_MS && triggerOf(action).some((prop) => prop in outputs);
  return earlier.some(justWrote);
}

/**
 * Returns the wanted runs of the latest action that has any. A timer would always be the latest, so it is the last
 * choice.
 */
export function latestAction(runs: readonly DetailedRun[], isWanted: (run: DetailedRun) => boolean): DetailedRun[] {
  const actions: Action[] = [];
  for (const action of groupBy(runs, actionOf).values()) {
    const earlier = actions.at(-1);
    if (earlier && isEcho(action, earlier)) earlier.push(...action);
    else actions.push(action);
  }
  const byTrigger = groupBy(actions, (action) => triggerOf(action).join());
  const ticks = new Set([...byTrigger].flatMap(([trigger, same]) => (trigger && isTimer(same) ? same : [])));
  const candidates = actions.filter((action) => action.some(isWanted));
  const latest = candidates.findLast((action) => !ticks.has(action)) ?? candidates.at(-1);
  return latest?.filter(isWanted) ?? [];
}
