import type { ReactNode } from 'react';
import type { ElementReport } from '../../inspection/elementReport';
import { elementMarkdown } from '../../inspection/inspect';
import type { Finding } from '../../model/pointing';
import { labelOfNode, type Selection } from '../../model/selection';
import { updateView } from '../../store/session';
import { useBar, useList, useSource } from '../../ui/barContext';
import { CopyButton } from '../../ui/widgets/CopyButton';
import { EmptyState } from '../../ui/widgets/EmptyState';
import { Fold } from '../../ui/widgets/Fold';
import { IconButton } from '../../ui/widgets/Icon';
import { PlaceLink } from '../../ui/widgets/PlaceLink';
import { useOutline } from '../../ui/widgets/useOutline';
import { useSelectedNode } from '../../ui/widgets/useSelectedNode';
import { FindingList } from './FindingList';
import { Origins } from './RunFrames';
import { RunLines, Summary } from './RunInspection';
import { TryStyle } from './TryStyle';
import { useElementReport } from './useElementReport';

const SHOWN_ANCESTORS = 5;

function Styles({ styles }: Pick<ElementReport, 'styles'>) {
  if (!styles.length) return null;
  return (
    <Fold summary={`All its styles (${styles.length})`}>
      <ul className="inspect-styles">
        {styles.map(({ property, value, from, sheet, hasLost }, index) => (
          <li key={index}>
            <code>{hasLost ? <del>{`${property}: ${value}`}</del> : `${property}: ${value}`}</code>{' '}
            <span className="muted">{[from, sheet].filter(Boolean).join(' · ')}</span>
          </li>
        ))}
      </ul>
    </Fold>
  );
}

function Evidence({ report, refresh }: { report: ElementReport; refresh(): void }) {
  const { findings, summary, inspected, origins, element, styles } = report;
  function section(title: string, topics: Finding['topic'][], more?: ReactNode) {
    const own = findings.filter(({ topic }) => topics.includes(topic));
    const hasEvidence = own.some(
      (one) => !summary.includes(one) || one.places?.length || one.runs?.length || one.callbacks?.length,
    );
    if (!hasEvidence && !more) return null;
    return (
      <section key={title} className="stack">
        <h3>{title}</h3>
        <FindingList findings={own} summary={summary} />
        {more}
      </section>
    );
  }
  const lines = inspected ? (
    <RunLines inspected={inspected} onUnlock={refresh} />
  ) : (
    origins.length > 0 && <Origins origins={origins} />
  );
  const value = section('Why it has this value', ['value', 'data'], lines);
  const looks = section(
    'Why it looks like this',
    ['looks'],
    element && (
      <>
        {element instanceof HTMLElement && <TryStyle report={report} element={element} onChange={refresh} />}
        <Styles styles={styles} />
      </>
    ),
  );
  const others = [value, section('What it sets off', ['control']), section('Which code made it', ['code'])];
  return summary[0]?.topic === 'looks' && summary[0].weight === 'cause' ? [looks, ...others] : [...others, looks];
}

/** All that is known about the selected thing: the answer first, and then the evidence. */
export function ElementInspection({ selection }: { selection: Selection }) {
  const { host, session, panels, pointingFor } = useBar();
  const [state, refresh] = useElementReport(selection);
  const [, select] = useSelectedNode(useList(host.layout));
  const report = state?.report;
  const isPointing = !!useSource(pointingFor);
  useOutline(isPointing ? undefined : report?.element, () => (report?.element ? [report.element] : []));
  if (state && !report) return <EmptyState title="The selected thing is no longer on the page" />;

  const built = report?.findings.find(({ topic, places }) => topic === 'code' && places?.length)?.places?.[0];
  return (
    <article className="details" data-devbar="inspection" aria-busy={!report} tabIndex={0}>
      {report && (
        <>
          <div className="details-actions">
            {report.path.length > 0 && panels.some(({ id }) => id === 'layout') && (
              <IconButton
                icon="edit"
                label="Show its props in the Layout panel"
                text="Props"
                onClick={() => updateView(session, { panel: 'layout' })}
              />
            )}
            <CopyButton label="Copy as Markdown" text="Copy" content={() => elementMarkdown(report)} />
          </div>
          <header className="inspect-heading">
            <h2>
              {report.title} {built && <PlaceLink place={built.place} />}
            </h2>
            {report.path.length > 1 && (
              <nav className="links" aria-label="The components around it">
                <span className="muted">in</span>
                {report.path
                  .slice(-1 - SHOWN_ANCESTORS, -1)
                  .reverse()
                  .map((node) => (
                    <button key={node.key} type="button" className="link" onClick={() => select(node.key)}>
                      {labelOfNode(node)}
                    </button>
                  ))}
              </nav>
            )}
          </header>
          <Summary sentences={report.summary.map(({ text, weight }) => ({ text, isNotable: weight === 'cause' }))} />
          <Evidence report={report} refresh={refresh} />
        </>
      )}
    </article>
  );
}
