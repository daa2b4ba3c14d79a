import { useMemo } from 'react';
import type { DetailedRun } from '../../model/callbacks';
import { labelOfElement, labelOfNode, SELECTION_VIEW } from '../../model/selection';
import { updateView } from '../../store/session';
import { useBar, useList, useSource } from '../../ui/barContext';
import { EmptyState } from '../../ui/widgets/EmptyState';
import { LongList } from '../../ui/widgets/LongList';
import { useSelectedNode } from '../../ui/widgets/useSelectedNode';
import { formatClock } from '../../utils/format';
import { Definitions } from './Definitions';
import { ElementInspection } from './ElementInspection';
import { RunInspection } from './RunInspection';

/** A narrow panel offers this many of the rows in a menu. */
const ROWS_IN_MENU = 50;

interface Row {
  id: DetailedRun['id'];
  title: string;
  subtitle: string;
  hasFailed?: boolean;
}

function describeTrigger({ cause, trigger, status }: DetailedRun): string {
  const why = cause === 'save' ? 'after a save' : trigger?.join(', ') || 'page load';
  return status === 'failed' ? `failed · ${why}` : why;
}

function Invitation() {
  const { pointingFor, host } = useBar();
  return (
    <EmptyState icon="pointer" title="Point at what looks wrong">
      <p>
        The bar says which code made it, why it has its value, and why it looks as it does. To choose something that is
        hidden, search for it in the Layout panel.
        {host.values && ' Each run of a callback also appears here, with what every line produced.'}
      </p>
      <button type="button" className="button" onClick={() => pointingFor.set('inspect')}>
        Point
      </button>
    </EmptyState>
  );
}

/** The selected thing, or one of the recent runs with what each of its lines produced. */
export default function InspectPanel() {
  const { session, host, selection } = useBar();
  const callbacks = useList(host.values && host.callbacks);
  const all = useList(host.values && host.runs);
  const wanted = useSource(session.view).run;
  const selected = useSource(selection);
  const [node] = useSelectedNode(useList(selected && host.layout));
  const byId = useMemo(() => new Map(callbacks.map((callback) => [callback.id, callback])), [callbacks]);
  const runs = all
    .filter((run) => run.id === wanted || (run.request && byId.get(run.callback)?.hidden === false))
    .reverse();
  // A timer's runs would replace each other under the pointer, so they are shown only when chosen.
  const latest = runs.find(({ end, cause }) => end && cause !== 'timer') ?? runs.at(-1);
  const run = selected && wanted === SELECTION_VIEW ? undefined : (runs.find(({ id }) => id === wanted) ?? latest);

  const rows = runs.map(
    (one): Row => ({
      id: one.id,
      title: byId.get(one.callback)?.name ?? 'callback',
      subtitle: `${formatClock(one.start)} · ${describeTrigger(one)}`,
      hasFailed: one.status === 'failed',
    }),
  );
  const title = node ? labelOfNode(node) : selected?.element && labelOfElement(selected.element);
  if (selected) rows.unshift({ id: SELECTION_VIEW, title: title ?? 'Selection', subtitle: 'selected on the page' });
  const current = rows.findIndex(({ id }) => id === (run?.id ?? SELECTION_VIEW));
  const choose = (row?: Row) => updateView(session, { run: row?.id === latest?.id ? undefined : row?.id });

  if (!run && !selected) return <Invitation />;
  return (
    <div className="split">
      {runs.length > 0 && (
        <div className="split-list inspect-runs">
          <select
            aria-label="What to inspect"
            value={current}
            onChange={(event) => choose(rows[Number(event.target.value)])}
          >
            {rows.slice(0, Math.max(ROWS_IN_MENU, current + 1)).map(({ id, title, subtitle }, index) => (
              <option key={id} value={index}>{`${title} · ${subtitle}`}</option>
            ))}
          </select>
          <LongList<Row> label="Runs" items={rows} selected={current} onSelect={choose}>
            {(row) => (
              <button
                key={row.id}
                type="button"
                className="row"
                aria-current={row === rows[current]}
                tabIndex={-1}
                onClick={() => choose(row)}
              >
                <span className="two-lines">
                  <strong className={row.hasFailed ? 'error' : undefined}>{row.title}</strong>
                  <span>{row.subtitle}</span>
                </span>
              </button>
            )}
          </LongList>
        </div>
      )}
      <div className="column">
        <Definitions subject={run?.id ?? selected}>
          {run ? <RunInspection run={run} runs={all} /> : selected && <ElementInspection selection={selected} />}
        </Definitions>
      </div>
    </div>
  );
}
