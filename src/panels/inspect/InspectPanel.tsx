import { useMemo } from 'react';
import type { DetailedRun } from '../../model/callbacks';
import { updateView } from '../../store/session';
import { useBar, useCapability, useSource } from '../../ui/barContext';
import { EmptyState } from '../../ui/widgets/EmptyState';
import { LongList } from '../../ui/widgets/LongList';
import { formatClock } from '../../utils/format';
import { RunInspection } from './RunInspection';

function describeTrigger({ cause, trigger, status }: DetailedRun): string {
  const why = cause === 'save' ? 'after a save' : trigger?.join(', ') || 'page load';
  return status === 'failed' ? `failed · ${why}` : why;
}

/** The recent runs, and what each line of the selected one produced. */
export default function InspectPanel() {
  const { session } = useBar();
  const callbacks = useSource(useCapability('callbacks'));
  const all = useSource(useCapability('runs'));
  const wanted = useSource(session.view).run;
  const byId = useMemo(() => new Map(callbacks.map((callback) => [callback.id, callback])), [callbacks]);
  const runs = all
    .filter((run) => run.id === wanted || (run.request && byId.get(run.callback)?.hidden === false))
    .reverse();
  // A timer's runs would replace each other under the pointer, so they are shown only when chosen.
  const latest = runs.find(({ end, cause }) => end && cause !== 'timer') ?? runs.at(-1);
  const selected = runs.find(({ id }) => id === wanted) ?? latest;
  const select = (run: DetailedRun) => updateView(session, { run: run === latest ? undefined : run.id });

  if (!selected) {
    return (
      <EmptyState icon="play" title="No runs yet">
        <p>Use the app. Each callback appears here, with what every line of it produced.</p>
      </EmptyState>
    );
  }
  return (
    <div className="split">
      <div className="split-list inspect-runs">
        <LongList label="Runs" items={runs} selected={runs.indexOf(selected)} onSelect={select}>
          {(run) => (
            <button
              key={run.id}
              type="button"
              className="row"
              aria-current={run === selected}
              tabIndex={-1}
              onClick={() => select(run)}
            >
              <span className="two-lines">
                <strong className={run.status === 'failed' ? 'error' : undefined}>
                  {byId.get(run.callback)?.name}
                </strong>
                <span>
                  {formatClock(run.start)} · {describeTrigger(run)}
                </span>
              </span>
            </button>
          )}
        </LongList>
      </div>
      <RunInspection run={selected} runs={all} />
    </div>
  );
}
