import type { Excerpt } from '../diagnostics/places';
import type { Trace } from '../diagnostics/trace';
import { parsePythonTraceback } from './python';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#34': '"', '#39': "'", '#x27': "'" };

/** The page is only ever read as text; none of its markup reaches a DOM. */
function textOf(html: string): string {
  return html
    .replace(/<[^<>]*>/g, '')
    .replace(/&([#\w]{2,4});/g, (entity, name) => (Object.hasOwn(ENTITIES, name) ? (ENTITIES[name] ?? '') : entity));
}

function between(text: string, start: string, end: string): string | undefined {
  const from = text.indexOf(start);
  const to = text.indexOf(end, from + start.length);
  return from < 0 || to < 0 ? undefined : text.slice(from + start.length, to);
}

/** The lines around each frame, by `path:line`. The plain traceback has only the failing ones. */
function excerptsOf(html: string): Map<string, Excerpt> {
  const excerpts = new Map<string, Excerpt>();
  for (const frame of html.split('<div class="frame"').slice(1)) {
    const path = textOf(between(frame, '<cite class="filename">', '</cite>') ?? '').slice(1, -1);
    const line = Number(between(frame, '<em class="line">', '</em>'));
    const rows = frame.split('<pre class="line ').slice(1);
    const current = rows.findIndex((row) => row.startsWith('current'));
    // Under the failing line there may be a second one with column marks.
    const lines = rows.map((row) => textOf(between(row, '>', '</pre>') ?? '').split('\n')[0] ?? '');
    if (current >= 0) excerpts.set(`${path}:${line}`, { start: line - current, lines });
  }
  return excerpts;
}

function withExcerpts(trace: Trace, excerpts: Map<string, Excerpt>): Trace {
  const frames = trace.frames.map((frame) => {
    const source = excerpts.get(`${frame.path}:${frame.line}`);
    return source && !frame.library ? { ...frame, source, column: undefined, endColumn: undefined } : frame;
  });
  return { ...trace, frames, cause: trace.cause && withExcerpts(trace.cause, excerpts) };
}

export function parseWerkzeugPage(html: string): Trace | undefined {
  const textarea = html.includes('Werkzeug Debugger') ? between(html, '<textarea', '</textarea>') : undefined;
  const plain = textarea && textOf(textarea.slice(textarea.indexOf('>') + 1));
  // With every frame pruned, the page has the exception's last line and nothing else.
  const trace = plain
    ? (parsePythonTraceback(plain) ?? parsePythonTraceback(`Traceback (most recent call last):\n${plain}`))
    : undefined;
  return trace && withExcerpts(trace, excerptsOf(html));
}
