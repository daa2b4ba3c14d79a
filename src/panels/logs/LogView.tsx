import { LazyLog } from '@melloware/react-logviewer';
import { memo, type ReactNode, useMemo } from 'react';
import { formatClock } from '../../model/format';
import type { LogLine } from '../../model/logBuffer';
import { toBasicAnsi } from '../../traces/ansi';

const LEVEL_COLOURS = { debug: '\x1b[90m', info: '', warning: '\x1b[33m', error: '\x1b[31m' };

function markMatches(text: string, search: string): ReactNode {
  const escaped = search.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  return text
    .split(new RegExp(`(${escaped})`, 'i'))
    .map((part, index) => (index % 2 ? <mark key={index}>{part}</mark> : part));
}

function Gutter({ line }: { line: LogLine }) {
  const writer = line.callback ?? line.source;
  return (
    <span className="log-margin" data-level={line.level}>
      <time>{formatClock(line.time)}</time>
      <span className={line.callback ? 'log-callback' : undefined} title={writer}>
        {writer}
      </span>
    </span>
  );
}

interface LogViewProps {
  lines: readonly LogLine[];
  search: string;
  follow: boolean;
}

/** The viewer's cost grows with its lines, so it is only ever given a window onto the buffer. */
export const LogView = memo(function LogView({ lines, search, follow }: LogViewProps) {
  const text = useMemo(
    () =>
      lines.map((line) => `${LEVEL_COLOURS[line.level]}${toBasicAnsi(line.text).replace(/[\r\n]/g, ' ')} \n`).join(''),
    [lines],
  );
  // The viewer looks a gutter up by its line number, which starts at 1.
  const gutter = useMemo(() => [null, ...lines.map((line, index) => <Gutter key={index} line={line} />)], [lines]);
  return (
    <LazyLog
      text={text}
      gutter={gutter}
      follow={follow}
      formatPart={search ? (part) => markMatches(part, search) : undefined}
      enableGutters
      selectableLines
      enableLineNumbers={false}
      enableSearch={false}
      rowHeight={19}
      loadingComponent={<span />}
    />
  );
});
