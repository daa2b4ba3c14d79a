import type { LogLine } from '../../store/logBuffer';
import { stripAnsi } from '../../traces/ansi';

/** A line of the log, or one line that stands for a whole traceback. */
export interface LogRow extends LogLine {
  /** The traceback's own lines. `text` is then the error's type and message. */
  folded?: readonly LogLine[];
}

const PYTHON_HEADER = 'Traceback (most recent call last):';
const isIndented = (text: string) => /^\s+\S/.test(text);
const isJavaScriptFrame = (line: LogLine | undefined) =>
  !!line?.text.includes('    at ') && /^ {4}at .*(:\d+:\d+|<anonymous>)/.test(stripAnsi(line.text));
const hasSameWriter = (one: LogLine, other: LogLine | undefined): other is LogLine =>
  one.source === other?.source && one.request === other.request && !other.occurrence;

/** Returns the end of a traceback that the app has printed from `start` on, or `start` if none begins there. */
function endOfPrinted(lines: readonly LogLine[], start: number): number {
  const first = lines[start] as LogLine;
  let end = start + 1;
  if (first.text.includes(PYTHON_HEADER)) {
    for (let line = lines[end]; hasSameWriter(first, line); line = lines[++end]) {
      if (!isIndented(stripAnsi(line.text))) return end > start + 1 ? end + 1 : start;
    }
    return start;
  }
  while (isJavaScriptFrame(lines[end]) && hasSameWriter(first, lines[end])) end++;
  return end > start + 1 ? end : start;
}

/** Python prints the error after its last frame, and after a `|` if it is a group. JavaScript prints it first. */
function titleOf(lines: readonly LogLine[]): string {
  const texts = lines.map(({ text }) => stripAnsi(text));
  const lastFrame = texts.findLastIndex((text) => text.startsWith('  File "'));
  const lastGroup = texts.findLastIndex((text) => text.startsWith('  + Exception Group'));
  const title =
    lastGroup > lastFrame
      ? texts
          .slice(lastGroup)
          .find((text) => /^ {2}\| \S/.test(text))
          ?.slice(4)
      : texts.slice(lastFrame + 1).find((text) => /^\S/.test(text));
  return title ?? texts.at(-1) ?? '';
}

/** Replaces each traceback with one row. Those that the server has marked may be interleaved with other lines. */
export function foldTracebacks(lines: readonly LogLine[]): LogRow[] {
  const rows: LogRow[] = [];
  const marked = new Map<string, LogLine[]>();
  const tracebacks: { position: number; folded: LogLine[] }[] = [];

  function addTraceback(folded: LogLine[]) {
    tracebacks.push({ position: rows.length, folded });
    rows.push(folded[0] as LogLine);
    return folded;
  }

  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as LogLine;
    if (line.occurrence) {
      // An error that is logged and then raised has two tracebacks, from two sources.
      const key = `${line.source} ${line.occurrence}`;
      const earlier = marked.get(key);
      if (earlier) earlier.push(line);
      else marked.set(key, addTraceback([line]));
      continue;
    }
    const end = endOfPrinted(lines, index);
    if (end > index) addTraceback(lines.slice(index, end));
    else rows.push(line);
    index = Math.max(index, end - 1);
  }
  for (const { position, folded } of tracebacks) {
    rows[position] = { ...(folded[0] as LogLine), text: titleOf(folded), folded };
  }
  return rows;
}
