import Prism from 'virtual:prism';
import type { TokenStream } from 'prismjs';
import type { Piece } from './sourcePieces';

function flatten(stream: TokenStream, kind: string): Piece[] {
  if (typeof stream === 'string') return [{ text: stream, kind }];
  if (Array.isArray(stream)) return stream.flatMap((part) => flatten(part, kind));
  return flatten(stream.content, stream.type);
}

/** The coloured pieces of each line. Tokens such as long strings may span lines. */
export function highlight(lines: string[], file: string): Piece[][] {
  const isScript = /\.([cm]?[jt]sx?|json|html?)$|^\((page|clientside function)\)$/.test(file);
  const grammar = file.endsWith('.css') ? {} : (Prism.languages[isScript ? 'javascript' : 'python'] ?? {});
  const result: Piece[][] = [[]];
  for (const { text, kind } of flatten(Prism.tokenize(lines.join('\n'), grammar), '')) {
    text.split('\n').forEach((part, index) => {
      if (index) result.push([]);
      if (part) result.at(-1)?.push({ text: part, kind });
    });
  }
  return result;
}
