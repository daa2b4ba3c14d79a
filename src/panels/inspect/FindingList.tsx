import type { Place } from '../../diagnostics/places';
import { formatPlace } from '../../diagnostics/trace';
import type { Finding } from '../../model/pointing';
import { labelOfElement } from '../../model/selection';
import { updateView } from '../../store/session';
import { useBar, useList } from '../../ui/barContext';
import { CallbackLinks } from '../../ui/widgets/CallbackLinks';
import { Prose } from '../../ui/widgets/Prose';
import { SourceView } from '../../ui/widgets/SourceView';
import { formatClock } from '../../utils/format';

const shows = ({ file, source }: Place, { file: other, line = 0 }: Place) =>
  file === other && !!source && line >= source.start && line < source.start + source.lines.length;

function Links({ finding: { runs = [], callbacks = [], element } }: { finding: Finding }) {
  const { session, host, selection } = useBar();
  const all = useList(host.callbacks);
  const select = (other: Element) =>
    selection.set({ element: other, key: host.inspector?.keyAt(other), roots: host.layout?.get() ?? [] });
  return (
    <span className="links">
      {runs.map(({ id, callback, start }) => (
        <button key={id} type="button" className="link" onClick={() => updateView(session, { run: id })}>
          Open {all.find((one) => one.id === callback)?.name} at {formatClock(start)}
        </button>
      ))}
      <CallbackLinks callbacks={all.filter(({ id }) => callbacks.includes(id))} />
      {element && (
        <button type="button" className="link" onClick={() => select(element)}>
          Inspect {labelOfElement(element)}
        </button>
      )}
    </span>
  );
}

/** The evidence on one topic. For a sentence that the summary already has, only its links are shown. */
export function FindingList({ findings, summary }: { findings: Finding[]; summary: Finding[] }) {
  const hasLinks = ({ runs, callbacks, element }: Finding) => !!(runs?.length || callbacks?.length || element);
  const places = findings.flatMap((finding) => finding.places ?? []);
  return (
    <>
      {findings
        .filter((finding) => !summary.includes(finding) || hasLinks(finding))
        .map((finding) => (
          <p key={finding.text}>
            {!summary.includes(finding) && <Prose text={`${finding.text} `} />}
            <Links finding={finding} />
          </p>
        ))}
      {places
        .filter((one, index) => !places.slice(0, index).some((earlier) => shows(earlier.place, one.place)))
        .map(({ label, place }) => (
          <SourceView key={formatPlace(place)} place={place} heading={label} tone="neutral" />
        ))}
    </>
  );
}
