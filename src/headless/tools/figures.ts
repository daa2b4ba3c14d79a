/**
 * Simplifies a Plotly figure for reading: base64 becomes numbers, and the theme's long list of defaults is left out.
 */
import { isRecord } from '../../utils/json';

const ARRAYS = new Map(
  Object.entries({
    i1: Int8Array,
    u1: Uint8Array,
    i2: Int16Array,
    u2: Uint16Array,
    i4: Int32Array,
    u4: Uint32Array,
    f4: Float32Array,
    f8: Float64Array,
  }),
);
/** This length decodes to a whole count of numbers of any size, and to more numbers than an answer shows. */
const BASE64_CHARACTERS = 32 * 1024;

function decoded({ bdata, dtype, shape }: Record<string, unknown>): unknown {
  const Numbers = ARRAYS.get(String(dtype));
  if (!Numbers || typeof bdata !== 'string') return undefined;
  try {
    const bytes = Uint8Array.from(atob(bdata.slice(0, BASE64_CHARACTERS)), (letter) => letter.charCodeAt(0));
    const values = [...new Numbers(bytes.buffer)];
    return shape ? { shape, values } : values;
  } catch {
    return undefined; // it only looks like Plotly's
  }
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
