/**
 * Simplifies a Plotly figure for reading: base64 becomes numbers, and the theme's long list of defaults is left out.
 */
import { decodeNumbers, isEncodedArray } from '../../utils/encodedArrays';
import { isRecord } from '../../utils/json';

/** This is more than any answer shows. */
const MOST_NUMBERS = 3000;

function decoded(part: unknown): unknown {
  if (!isEncodedArray(part)) return undefined;
  const values = decodeNumbers(part, MOST_NUMBERS);
  return values && part.shape ? { shape: part.shape, values } : values;
}

function withNumbers(part: unknown): unknown {
  if (Array.isArray(part)) return part.map(withNumbers);
  if (!isRecord(part)) return part;
  return decoded(part) ?? Object.fromEntries(Object.entries(part).map(([key, inner]) => [key, withNumbers(inner)]));
}

export function readableFigure(figure: unknown): unknown {
  if (!isRecord(figure)) return figure;
  const { layout } = figure;
  const hasTheme = isRecord(layout) && isRecord(layout.template);
  return withNumbers(hasTheme ? { ...figure, layout: { ...layout, template: '(left out)' } } : figure);
}
