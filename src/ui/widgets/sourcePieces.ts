export interface Piece {
  text: string;
  /** Prism's token type, or '' for plain text. */
  kind: string;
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

/** The lines without colours, for as long as the highlighter has not loaded. */
export function plainPieces(lines: string[]): Piece[][] {
  return lines.map((text) => (text ? [{ text, kind: '' }] : []));
}
