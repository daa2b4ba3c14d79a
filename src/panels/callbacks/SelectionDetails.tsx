import type { ReactNode } from 'react';
import { titleOf } from '../../diagnostics/trace';
import { type Callback, formatProp, type PropRef, readsOf, writesOf } from '../../model/callbacks';
import { elementsFor } from '../../model/capabilities';
import { showError } from '../../store/session';
import { useBar, useList, useSource } from '../../ui/barContext';
import { Facts } from '../../ui/widgets/Facts';
import { Prose } from '../../ui/widgets/Prose';
import { propUses } from '../../ui/widgets/propUses';
import { SourceView } from '../../ui/widgets/SourceView';
import { useAnswer } from '../../ui/widgets/useAnswer';
import { useOutline } from '../../ui/widgets/useOutline';
import { ValueList } from '../../ui/widgets/ValueTree';
import { formatDuration } from '../../utils/format';
import { plural } from '../../utils/plural';
import type { Labels } from './graph/labels';
import { upstreamReason } from './heldBack';
import { type RunStatistics, STATUS_WORDS } from './runStatistics';
import type { Selection } from './selection';

const LISTED_MATCHES = 8;

function describeMatches(ids: string[]): string {
  if (!ids.length) return 'nothing on the page now';
  const more = ids.length > LISTED_MATCHES ? ` and ${ids.length - LISTED_MATCHES} more` : '';
  return `${plural(ids.length, 'component')}: ${ids.slice(0, LISTED_MATCHES).join(', ')}${more}`;
}

export function PropDetails({ prop, labels }: { prop: PropRef; labels: Labels }) {
  const { host } = useBar();
  const callbacks = useList(host.callbacks);
  useList(host.layout); // the matches must be updated when the layout changes
  useOutline(prop.id, () => elementsFor(host, prop.id));
  const matches = host.wiring?.matches(prop.id);
  const uses = propUses(callbacks, (ref) => ref.id === prop.id && ref.prop === prop.prop);
  return (
    <>
      <h2>{labels.ofProp(prop)}</h2>
      <Facts
        facts={{
          Id: labels.of(prop.id) !== prop.id && <code>{prop.id}</code>,
          Matches: matches && matches.join() !== prop.id && describeMatches(matches),
          ...uses,
        }}
      />
    </>
  );
}

interface CallbackDetailsProps {
  callback: Callback;
  labels: Labels;
  statistics?: RunStatistics;
  onSelect(selection: Selection): void;
}

export function CallbackDetails({ callback, labels, statistics, onSelect }: CallbackDetailsProps) {
  const { session, host } = useBar();
  const error = useSource(session.diagnostics).listed.find(({ captured }) => captured.callback?.id === callback.id);
  const runs = useList(host.runs);
  const callbacks = useList(host.callbacks);
  const place = useAnswer(callback, () => host.wiring?.sourceOf(callback)) ?? callback.place;
  const whyNot = upstreamReason(callback, runs, callbacks, labels) ?? host.wiring?.whyNotRun(callback, !!statistics);
  const patterns = new Set(
    [...readsOf(callback), ...writesOf(callback)].map(({ id }) => id).filter((id) => id.startsWith('{')),
  );

  const labelled = (values: Record<string, unknown> = {}) =>
    Object.fromEntries(Object.entries(values).map(([prop, value]) => [labels.ofPropText(prop), value]));

  function links(refs: PropRef[] = []): ReactNode {
    const buttons = refs.map((ref, index) => (
      <button key={index} type="button" className="link" title={formatProp(ref)} onClick={() => onSelect(ref)}>
        {labels.ofProp(ref)}
      </button>
    ));
    return buttons.length > 0 && <span className="links">{buttons}</span>;
  }

  return (
    <>
      <h2>
        {callback.name}{' '}
        {callback.tags?.map((tag) => (
          <span key={tag} className="badge">
            {tag}
          </span>
        ))}
      </h2>
      {error && (
        <button type="button" className="link error" onClick={() => showError(session, error.id)}>
          {titleOf(error.captured.trace)}
        </button>
      )}
      {whyNot && (
        <p className="hint">
          <strong>Why it did not run: </strong>
          <Prose text={whyNot} />
        </p>
      )}
      <Facts
        facts={{
          Runs: statistics
            ? `${statistics.runs}, ${statistics.errors} failed; the last: ${STATUS_WORDS[statistics.last.status]}`
            : host.runs && 'none yet',
          Time:
            statistics &&
            `median ${formatDuration(statistics.medianMs)}, slowest ${formatDuration(statistics.slowestMs)}`,
          Inputs: links(callback.inputs),
          State: links(callback.state),
          Outputs: links(callback.outputs),
          'Also sets': links(callback.indirect),
          Matches:
            host.wiring &&
            patterns.size > 0 &&
            [...patterns].map((id) => (
              <div key={id}>{`${labels.of(id)} → ${describeMatches(host.wiring?.matches(id) ?? [])}`}</div>
            )),
        }}
      />
      <ValueList title="Last inputs" values={labelled(statistics?.last.inputs)} />
      <ValueList title="Last outputs" values={labelled(statistics?.last.outputs)} />
      <ValueList title="Last set with set_props" values={labelled(statistics?.last.sideUpdates)} />
      {place && <SourceView place={place} tone="neutral" />}
    </>
  );
}
