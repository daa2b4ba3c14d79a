import type { Frame, Trace } from '../diagnostics/trace';
import { stripAnsi } from './ansi';

const MAX_LINES = 5000;
const MAX_RELATED = 20;
const MAX_DEPTH = 10;

const HEADER = /^(Exception Group )?Traceback \(most recent call last\):$/;
const FRAME = /^ {2}File "(.{1,1000})", line (\d+)(?:, in (.+))?$/;
const EXCEPTION = /^([A-Za-z_][\w.<>]{0,200})(?::(?: (.*))?)?$/;
const GROUP_START = /^ *\+ Exception Group Traceback/;
const MEMBER_RULE = /^ *(\+-)?\+-{10,}( [\d.]+ -+)?$/;
const CHAIN_WORDS: Record<string, Trace['causeKind']> = {
  'The above exception was the direct cause of the following exception:': 'cause',
  'During handling of the above exception, another exception occurred:': 'context',
};

const INSTALLED = /\/(?:site|dist)-packages\/([\w-]+)/i;
const STANDARD = /^<frozen |\/lib(64)?\/python[\d.]+t?\/|\/python\d+\.zip\//;
/** A user's own folder may be called Lib too, so its parent must have a name that Python's installers use. */
const STANDARD_ON_WINDOWS = /^[a-z]:.*(python(core)?[-.]?3\.?\d|conda3|forge3|\/versions\/3|\/envs\/)[^/]*\/lib\//i;

export function pythonFrame(path: string, line: number, name?: string): Frame {
  const withSlashes = path.replaceAll('\\', '/');
  const installed = INSTALLED.exec(withSlashes)?.[1];
  const isStandard = STANDARD.test(withSlashes) || STANDARD_ON_WINDOWS.test(withSlashes);
  const file = withSlashes.slice(withSlashes.lastIndexOf('/') + 1);
  return { file, path, line, function: name, library: installed ?? (isStandard ? 'Python' : undefined) };
}

/** Adds a line that is printed under a frame: its source, or the column marks under the source. */
function addToFrame(frame: Frame, text: string) {
  if (/^\s*(\.\.\.<\d+ lines?>\.\.\.|\[Previous line repeated)/.test(text)) return;
  if (!/^[ ~^]+$/.test(text)) {
    // Python 3.13 prints several lines of a statement, and may skip some, so only the first is certain.
    frame.source ??= { start: frame.line ?? 1, lines: [text.slice(4, 504)] };
  } else if (frame.column === undefined && text.trim()) {
    frame.column = text.search(/[~^]/) - 3;
    frame.endColumn = text.trimEnd().length - 3;
  }
}

/** One exception, without its chain or its group's members. */
function parseOne(lines: string[]): Trace | undefined {
  const frames: Frame[] = [];
  for (const [index, text] of lines.entries()) {
    const frame = FRAME.exec(text);
    const current = frames.at(-1);
    if (frame) {
      frames.push(pythonFrame(frame[1] ?? '', Number(frame[2]), frame[3]));
    } else if (text.startsWith(' ')) {
      if (current) addToFrame(current, text);
    } else if (text && !HEADER.test(text)) {
      const [, type, start = ''] = EXCEPTION.exec(text) ?? [];
      if (!type) return undefined;
      const message = [start, ...lines.slice(index + 1)].join('\n').trim();
      return { type: type.slice(type.lastIndexOf('.') + 1), message, frames: frames.reverse() };
    }
  }
  return undefined;
}

/** Before Python 3.13, only the first line of a message gets the margin. */
function withoutMargin(text: string, margin: number | undefined): string {
  return margin !== undefined && /^ +[|+]$/.test(text.slice(0, margin + 1)) ? text.slice(margin + 2) : text;
}

/** A group's own text has a margin of `|` characters, and each member's text has a margin further in. */
function parseGroup(lines: string[], depth: number): Trace | undefined {
  const margin = lines[0]?.search(/[+|]/) ?? 0;
  const firstRule = lines.findIndex((text) => MEMBER_RULE.test(text));
  const own = lines.slice(0, firstRule < 0 ? undefined : firstRule);
  const trace = parseOne(own.map((text) => withoutMargin(text, margin)));
  if (!trace || firstRule < 0 || depth > MAX_DEPTH) return trace;
  const members: string[][] = [];
  for (const text of lines.slice(firstRule)) {
    const isOwnRule = MEMBER_RULE.test(text) && text.lastIndexOf('+') === margin + 2;
    if (isOwnRule) members.push([]);
    else members.at(-1)?.push(text);
  }
  const group = members.slice(0, MAX_RELATED).flatMap((member) => parseChain(member, depth + 1, margin + 2) ?? []);
  return { ...trace, group };
}

/** `margin` is the column of the bars before a group's member. */
function parseChain(lines: string[], depth: number, margin?: number): Trace | undefined {
  const inside = (text: string) => withoutMargin(text, margin);
  const links: { lines: string[]; kind?: Trace['causeKind'] }[] = [{ lines: [] }];
  for (const text of lines) {
    const kind = Object.hasOwn(CHAIN_WORDS, inside(text)) ? CHAIN_WORDS[inside(text)] : undefined;
    const link = links.at(-1);
    if (kind) links.push({ lines: [], kind });
    else if (link?.lines.length || inside(text).trim()) link?.lines.push(text);
  }
  let trace: Trace | undefined;
  for (const link of links.slice(-MAX_RELATED)) {
    const isGroup = link.lines.some((text) => MEMBER_RULE.test(text));
    const next = isGroup ? parseGroup(link.lines, depth) : parseOne(link.lines.map(inside));
    if (next) trace = trace ? { ...next, cause: trace, causeKind: link.kind } : next;
  }
  return trace;
}

/** Reads a traceback as Python 3.9 to 3.13 print it. Text before it is skipped. */
export function parsePythonTraceback(text: string): Trace | undefined {
  const lines = stripAnsi(text)
    .split(/\r\n?|\n/)
    .slice(-MAX_LINES)
    .map((line) => line.trimEnd());
  const start = lines.findIndex((line) => HEADER.test(line) || GROUP_START.test(line) || FRAME.test(line));
  return start < 0 ? undefined : parseChain(lines.slice(start), 0);
}
