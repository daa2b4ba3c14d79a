import type { DetailedRun } from '../../../model/callbacks';
import { createBatched, type Source } from '../../../utils/signal';

export const MAX_RUNS = 1000;
export const MAX_RUN_BYTES = 30_000_000;

export interface DashRun extends DetailedRun {
  /** The request as it was sent, for running it again. */
  body?: string;
}

export interface RunHistory extends Source<readonly DashRun[]> {
  add(run: DashRun): void;
  /** Does nothing for a run that has left the history. */
  change(id: DashRun['id'], changes: Partial<DashRun>): void;
  find(id: DashRun['id']): DashRun | undefined;
  /** Unlike `get`, includes what subscribers have not been told yet. */
  now(): readonly DashRun[];
}

/** Judges a long list by a few members, so that measuring costs next to nothing. */
export function roughSize(value: unknown, depth = 0): number {
  if (typeof value === 'string') return value.length;
  if (typeof value !== 'object' || value === null || depth > 8) return 8;
  const members = Array.isArray(value) ? value : Object.values(value);
  const step = Math.ceil(members.length / (Array.isArray(value) && depth > 1 ? 2 : 30));
  let sampled = 0;
  for (let index = 0; index < members.length; index += step) sampled += roughSize(members[index], depth + 1);
  return 16 + sampled * step;
}

export function createRunHistory(): RunHistory {
  const runs = new Map<DashRun['id'], { run: DashRun; bytes: number }>();
  const latest = new Map<string, DashRun['id']>();
  let bytes = 0;
  const now = () => [...runs.values()].map(({ run }) => run);
  const state = createBatched(now, 100);

  function put(run: DashRun) {
    const size = run.valuesDropped ? 0 : roughSize([run.inputs, run.outputs, run.patches, run.sideUpdates, run.body]);
    bytes += size - (runs.get(run.id)?.bytes ?? 0);
    runs.set(run.id, { run, bytes: size });
    state.changed();
  }

  function withoutValues({ inputs, outputs, patches, sideUpdates, body, ...rest }: DashRun): DashRun {
    return { ...rest, valuesDropped: true };
  }

  /** Each callback keeps its latest run, or a timer would push out all the others. */
  function trim() {
    for (const [id, entry] of runs) {
      const isTooLong = runs.size - latest.size > MAX_RUNS;
      if (!isTooLong && bytes <= MAX_RUN_BYTES) return;
      if (isTooLong && latest.get(entry.run.callback) !== id) {
        bytes -= entry.bytes;
        runs.delete(id);
      } else if (bytes > MAX_RUN_BYTES && entry.bytes) {
        put(withoutValues(entry.run));
      }
    }
  }

  return {
    now,
    get: state.get,
    subscribe: state.subscribe,
    find: (id) => runs.get(id)?.run,
    add(run) {
      latest.set(run.callback, run.id);
      put(run);
      trim();
    },
    change(id, changes) {
      const run = runs.get(id)?.run;
      if (!run) return;
      put(run.valuesDropped ? withoutValues({ ...run, ...changes }) : { ...run, ...changes });
      trim();
    },
  };
}
