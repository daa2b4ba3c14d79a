import { Fragment, useMemo, useState } from 'react';
import type { RecordedFrame, RecordedLine } from '../../../protocol/values';
import { notesOf, type ShownValue, showValues } from '../../inspection/valueWords';
import { CodePieces } from '../../ui/widgets/CodePieces';
import { PlaceLink } from '../../ui/widgets/PlaceLink';
import { Prose } from '../../ui/widgets/Prose';
import { type Piece, plainPieces } from '../../ui/widgets/sourcePieces';
import { useHighlighter } from '../../ui/widgets/useHighlighter';
import { TablePreview } from './TablePreview';

const INDENT_PX = 12;

interface LineProps {
  line: RecordedLine;
  pieces: Piece[];
  names?: Record<string, string>;
  hasFailed: boolean;
  /** The same line's values in the run before, while the two are compared. */
  earlier?: ShownValue[];
}

function Line({ line, pieces, names, hasFailed, earlier }: LineProps) {
  const [openKey, setOpenKey] = useState<string>();
  const shown = showValues(line.values);
  const open = shown.find(({ key }) => key === openKey);
  return (
    <div className="inspect-line" aria-current={hasFailed}>
      <code className="source-line" data-number={line.line}>
        <CodePieces pieces={pieces} names={names} />
      </code>
      <div className="inspect-values">
        {shown.map(({ key, name, text, entry }) => {
          const old = earlier && (earlier.find((one) => one.key === key)?.text ?? 'not run');
          return (
            <span key={key} className="inspect-value" data-role={entry.role} data-changed={!!old && old !== text}>
              {name && <span className="muted">{name}: </span>}
              {entry.value.columns ? (
                <button
                  type="button"
                  className="link"
                  aria-expanded={key === openKey}
                  title="Show its columns and first rows"
                  onClick={() => setOpenKey(key === openKey ? undefined : key)}
                >
                  {text}
                </button>
              ) : (
                text
              )}
              {old && old !== text && <span className="muted"> (was {old})</span>}
            </span>
          );
        })}
        {hasFailed && <span className="inspect-value error">failed here</span>}
        {notesOf(line.values).map((note) => (
          <span key={note} className="inspect-line-note">
            <Prose text={note} />
          </span>
        ))}
        {line.values.map(({ sql }, index) => sql && <code key={index}>{sql}</code>)}
      </div>
      {open && <TablePreview summary={open.entry.value} />}
    </div>
  );
}

/** A function's source, or some lines of a module, with what each line produced beside it. */
export function FrameLines({ frame, earlier }: { frame: RecordedFrame; earlier?: RecordedFrame }) {
  const highlight = useHighlighter(true).code?.highlight ?? plainPieces;
  const { lines, place } = frame;
  const pieces = useMemo(
    () =>
      highlight(
        lines.map(({ source }) => source),
        place.file,
      ),
    [highlight, lines, place.file],
  );
  const heading = frame.function
    ? `${frame.function}${frame.callLine ? `, called on line ${frame.callLine}` : ''}`
    : 'at import';
  // A save may have moved the lines since the run before.
  const earlierValues = ({ source }: RecordedLine, index: number) => {
    const same =
      earlier?.lines[index]?.source === source
        ? earlier.lines[index]
        : earlier?.lines.find((one) => one.source === source);
    return same && showValues(same.values);
  };
  return (
    <div className="source-view inspect-frame" data-tone="fault" style={{ marginLeft: frame.depth * INDENT_PX }}>
      <div className="source-heading">
        <PlaceLink place={place} /> <span className="muted">{heading}</span>
      </div>
      {lines.map((line, index) => (
        <Fragment key={line.line}>
          {index > 0 && line.line !== (lines[index - 1]?.line ?? 0) + 1 && <div className="inspect-gap" />}
          <Line
            line={line}
            pieces={pieces[index] ?? []}
            names={place.names}
            hasFailed={line.line === frame.failedLine}
            earlier={earlierValues(line, index)}
          />
        </Fragment>
      ))}
    </div>
  );
}
