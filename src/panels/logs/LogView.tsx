import { useMemo } from 'react';
import type { LogLine } from '../../store/logBuffer';
import { toBasicAnsi } from '../../traces/ansi';
import type { LogRow } from './foldTracebacks';
import { LogMargin } from './LogMargin';
import { markMatches } from './markMatches';
import { SteadyLog } from './SteadyLog';
import { TracebackSummary } from './TracebackSummary';
import { useViewerAdjustments } from './useViewerAdjustments';

const LEVEL_COLOURS = { debug: '\x1b[90m', info: '', warning: '\x1b[33m', error: '\x1b[31m' };

/** The viewer takes only text, so a traceback's summary, which has buttons, is drawn in the row's gutter. */
const textOf = ({ level, text, folded }: LogRow) =>
  folded ? '' : `${LEVEL_COLOURS[level]}${toBasicAnsi(text).replace(/[\r\n]/g, ' ')} `;

interface LogViewProps {
  rows: readonly LogRow[];
  search: string;
  follow: boolean;
  /** The first lines of the tracebacks that are unfolded. */
  opened: ReadonlySet<LogLine>;
  onToggle(firstLine: LogLine): void;
  /** Called when the user starts to scroll back or to select text. */
  onRead(): void;
}

/** The viewer's cost grows with its lines, so it only gets a slice of the buffer. */
export function LogView({ rows, search, follow, opened, onToggle, onRead }: LogViewProps) {
  const adjustViewer = useViewerAdjustments(follow);
  const text = useMemo(() => rows.map(textOf).join('\n'), [rows]);
  const gutters = rows.map((row) => {
    const first = row.folded?.[0];
    return (
      <>
        <LogMargin line={row} />
        {first && (
          <TracebackSummary row={row} search={search} isOpen={opened.has(first)} onToggle={() => onToggle(first)} />
        )}
      </>
    );
  });
  return (
    <div
      className="log-frame"
      role="log"
      aria-live="off"
      ref={adjustViewer}
      onWheel={(event) => event.deltaY < 0 && onRead()}
      onPointerDown={({ target }) => (target as Element).closest('button') || onRead()}
      onFocus={({ target }) => target.matches('button:focus-visible') && onRead()}
      onKeyDown={(event) => /Up|Home/.test(event.key) && onRead()}
    >
      <SteadyLog
        text={text}
        // The viewer looks a gutter up by its line number, which starts at 1.
        gutter={[null, ...gutters]}
        formatPart={search ? (part) => markMatches(part, search) : undefined}
        enableGutters
        selectableLines
        enableLineNumbers={false}
        enableSearch={false}
        rowHeight={19}
      />
    </div>
  );
}
