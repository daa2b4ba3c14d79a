import type { Excerpt } from '../diagnostics/places';

const CONTEXT = { before: 3, after: 2 };
/** The server cuts lines at 500 characters and adds a mark. */
const MAX_LINE = 502;

/** Returns the lines around one line of a longer excerpt, or undefined if that line is missing or minified. */
export function cutAround(whole: Excerpt, line: number, { before, after } = CONTEXT): Excerpt | undefined {
  const start = Math.max(whole.start, line - before);
  const lines = whole.lines.slice(start - whole.start, line + after + 1 - whole.start);
  const wanted = lines[line - start];
  if (wanted === undefined || wanted.length > MAX_LINE) return undefined;
  return { start, lines: lines.map((text) => text.slice(0, MAX_LINE)) };
}

export function excerptOf(text: string, line: number): Excerpt | undefined {
  return cutAround({ start: 1, lines: text.split(/\r\n|\r|\n/, line + CONTEXT.after) }, line);
}
