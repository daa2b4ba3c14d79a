import { type ReactNode, useMemo } from 'react';
import type { Excerpt, Place } from '../../diagnostics/places';
import { CodePieces } from './CodePieces';
import { PlaceLink } from './PlaceLink';
import { markColumns, plainPieces } from './sourcePieces';
import { useHighlighter } from './useHighlighter';

function Lines({ place, source, margin }: Pick<SourceViewProps, 'place' | 'margin'> & { source: Excerpt }) {
  const highlight = useHighlighter(true).code?.highlight ?? plainPieces;
  const lines = useMemo(() => highlight(source.lines, place.file), [highlight, source, place.file]);
  const isBlank = (line: unknown[]) => line.length === 0;
  const marked = (place.line ?? 0) - source.start;
  const first = Math.min(
    Math.max(
      lines.findIndex((line) => !isBlank(line)),
      0,
    ),
    Math.max(marked, 0),
  );
  const last = Math.max(
    lines.findLastIndex((line) => !isBlank(line)),
    marked,
  );
  return (
    <pre className="source" tabIndex={0}>
      {lines.map((pieces, index) => {
        if (index < first || index > last) return null;
        const { column, endColumn } = place;
        const shown = index === marked && column && endColumn ? markColumns(pieces, column, endColumn) : pieces;
        return (
          <span key={index} className="source-line" data-number={source.start + index} aria-current={index === marked}>
            {margin?.(source.start + index)}
            <CodePieces pieces={shown} names={place.names} />
            {'\n'}
          </span>
        );
      })}
    </pre>
  );
}

interface SourceViewProps {
  place: Place;
  heading?: ReactNode;
  /** Whether the marked line is at fault, or merely of interest. */
  tone?: 'fault' | 'neutral';
  /** Renders the content before a line's code. */
  margin?(line: number): ReactNode;
  children?: ReactNode;
}

/** A place with its coloured source, the line marked. */
export function SourceView({ place, heading, tone = 'fault', margin, children }: SourceViewProps) {
  return (
    <div className="source-view" data-tone={tone}>
      <div className="source-heading">
        <PlaceLink place={place} /> <span className="muted">{heading}</span>
      </div>
      {place.source && <Lines place={place} source={place.source} margin={margin} />}
      {children}
    </div>
  );
}
