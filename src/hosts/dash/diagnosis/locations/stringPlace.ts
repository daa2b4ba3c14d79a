import type { Place } from '../../../../diagnostics/places';
import { cutAround } from '../../../../traces/excerpts';

/** A position in a function's own text. `index` counts lines from 0, and `column` counts from 1. */
export interface InlinePosition {
  lines: string[];
  index: number;
  column: number;
}

/**
 * The same position in the Python that declares the function, if that spells it out in a string.
 * Escapes and an f-string's fields change some lines, so it is enough that most of them match.
 */
export function placeInString({ lines, index, column }: InlinePosition, declaration?: Place): Place | undefined {
  const { start = 1, lines: python = [] } = declaration?.source ?? {};
  const code = lines.map((text) => text.trim());
  const failing = code[index] ?? '';
  const candidates = python
    .flatMap((text, at) => (text.includes(failing) ? at : []))
    .map((at) => ({ at, matches: code.filter((text, i) => text && python[at - index + i]?.includes(text)).length }))
    .sort((a, b) => b.matches - a.matches);
  const [best, next] = candidates;
  if (!declaration || !best || best.matches === next?.matches) return undefined;
  if (best.matches * 2 <= code.filter(Boolean).length) return undefined;

  const shift = (python[best.at]?.indexOf(failing) ?? 0) - (lines[index]?.indexOf(failing) ?? 0);
  return {
    file: declaration.file,
    path: declaration.path,
    line: start + best.at,
    column: column + shift,
    source: cutAround({ start, lines: python }, start + best.at),
  };
}
