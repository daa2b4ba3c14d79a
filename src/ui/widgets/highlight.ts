import Prism from 'virtual:prism';
import type { TokenStream } from 'prismjs';

export interface Piece {
  text: string;
  /** Prism's token type, or '' for plain text. */
  kind: string;
}

function flatten(stream: TokenStream, kind: string): Piece[] {
  if (typeof stream === 'string') return [{ text: stream, kind }];
  if (Array.isArray(stream)) return stream.flatMap((part) => flatten(part, kind));
  return flatten(stream.content, stream.type);
}

/** The coloured pieces of each line. Tokens such as long strings may span lines. */
export function highlight(lines: string[], file: string): Piece[][] {
  const isScript = /\.([cm]?[jt]sx?|json|html?)$|^\((page|clientside function)\)$/.test(file);
  const grammar = Prism.languages[isScript ? 'javascript' : 'python'] ?? {};
  const result: Piece[][] = [[]];
  for (const { text, kind } of flatten(Prism.tokenize(lines.join('\n'), grammar), '')) {
    text.split('\n').forEach((part, index) => {
      if (index) result.push([]);
      if (part) result.at(-1)?.push({ text: part, kind });
    });
  }
  return result;
}

/** Splits the pieces so that those between two columns (from 1, the end excluded) can be marked. */
export function markColumns(pieces: Piece[], column: number, endColumn: number): Piece[] {
  let offset = 1;
  return pieces.flatMap(({ text, kind }) => {
    const from = Math.max(0, column - offset);
    const to = Math.max(from, endColumn - offset);
    offset += text.length;
    const parts = [
      { text: text.slice(0, from), kind },
      { text: text.slice(from, to), kind: `${kind} marked` },
      { text: text.slice(to), kind },
    ];
    return parts.filter((part) => part.text);
  });
}
