import { LOG_LEVELS, type LogLevel, type LogLine } from '../../store/logBuffer';
import { stripAnsi } from '../../traces/ansi';
import type { LogRow } from './foldTracebacks';

function matcher(search: string): (line: LogLine) => boolean {
  const needle = search.toLowerCase();
  return ({ text, callback, source }) =>
    !needle || `${callback ?? source} ${stripAnsi(text)}`.toLowerCase().includes(needle);
}

export function filterRows(rows: readonly LogRow[], lowest: LogLevel, search: string): readonly LogRow[] {
  if (lowest === 'debug' && !search) return rows;
  const levels = LOG_LEVELS.slice(LOG_LEVELS.indexOf(lowest));
  const matches = matcher(search);
  return rows.filter((row) => levels.includes(row.level) && (matches(row) || row.folded?.some(matches)));
}

/**
 * Adds the lines of each traceback whose first line is in `opened`. For other tracebacks, adds the lines that match.
 */
export function unfold(rows: readonly LogRow[], opened: ReadonlySet<LogLine>, search: string): readonly LogRow[] {
  const matches = matcher(search);
  return rows.flatMap((row) => {
    if (!row.folded) return row;
    if (opened.has(row.folded[0] as LogLine)) return [row, ...row.folded];
    return matches(row) ? row : [row, ...row.folded.filter(matches)];
  });
}
