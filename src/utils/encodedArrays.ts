/** Plotly sends a NumPy array as base64, in an object such as `{ dtype: 'f8', bdata: '…', shape: '2, 3' }`. */
import { isRecord } from './json';

const ARRAYS = new Map(
  Object.entries({
    i1: Int8Array,
    u1: Uint8Array,
    u1c: Uint8ClampedArray,
    i2: Int16Array,
    u2: Uint16Array,
    i4: Int32Array,
    u4: Uint32Array,
    f4: Float32Array,
    f8: Float64Array,
  }),
);

export interface EncodedArray {
  dtype: string;
  bdata: string;
  shape?: unknown;
}

export function isEncodedArray(value: unknown): value is EncodedArray {
  return isRecord(value) && typeof value.bdata === 'string' && ARRAYS.has(value.dtype as string);
}

/** The size of each dimension. Nothing is decoded for it. */
export function shapeOf({ dtype, bdata, shape }: EncodedArray): number[] {
  const bytes = Math.floor((bdata.length * 3) / 4) - Number(bdata.endsWith('=')) - Number(bdata.endsWith('=='));
  const count = Math.floor(bytes / (ARRAYS.get(dtype)?.BYTES_PER_ELEMENT ?? 1));
  const sizes = String(shape).split(',').map(Number);
  const fits = sizes.every((size) => Number.isInteger(size) && size > 0) && sizes.reduce((a, b) => a * b) === count;
  return fits ? sizes : [count];
}

/** The first `limit` numbers, in one flat list. It is undefined if the text only looks like Plotly's. */
export function decodeNumbers({ dtype, bdata }: EncodedArray, limit = Infinity): number[] | undefined {
  const Numbers = ARRAYS.get(dtype) ?? Uint8Array;
  try {
    // Three numbers always fill a whole count of base64 characters.
    const text = atob(bdata.slice(0, Math.ceil(limit / 3) * 4 * Numbers.BYTES_PER_ELEMENT));
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
    const numbers = Array.from(new Numbers(bytes.buffer).subarray(0, limit));
    return dtype === 'f4' ? numbers.map(withFewestDigits) : numbers;
  } catch {
    return undefined;
  }
}

/** A 32-bit 0.1 would otherwise read 0.10000000149011612. */
function withFewestDigits(number: number): number {
  const short = Number(number.toPrecision(7));
  return Math.fround(short) === number ? short : Number(number.toPrecision(9));
}

function nested(numbers: number[], [, ...inner]: number[]): unknown[] {
  if (!inner.length) return numbers;
  const size = inner.reduce((a, b) => a * b);
  const rowAt = (row: number) => nested(numbers.slice(row * size, (row + 1) * size), inner);
  return Array.from({ length: Math.ceil(numbers.length / size) }, (_, row) => rowAt(row));
}

/** An encoded array as the nested lists that it stands for. Any other value stays as it is. */
export function decoded(value: unknown, limit?: number): unknown {
  const numbers = isEncodedArray(value) && decodeNumbers(value, limit);
  return numbers ? nested(numbers, shapeOf(value)) : value;
}
