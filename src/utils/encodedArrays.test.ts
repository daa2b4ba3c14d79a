import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decoded, decodeNumbers, shapeOf } from './encodedArrays';

const base64 = ({ buffer }: { buffer: ArrayBufferLike }) => Buffer.from(buffer).toString('base64');

test('any number of the first values can be decoded, and the length needs no decoding', () => {
  const property = fc.property(fc.int16Array(), fc.nat(12), (numbers, limit) => {
    const array = { dtype: 'i2', bdata: base64(numbers) };
    expect(decodeNumbers(array, limit)).toEqual([...numbers].slice(0, limit));
    expect(shapeOf(array)).toEqual([numbers.length]);
  });
  fc.assert(property, { seed: 23 });
});

test('a shape nests the numbers if it fits them, and 32-bit numbers read as they were written', () => {
  const array = { dtype: 'f4', bdata: base64(Float32Array.of(0.1, 2, 3, 4)) };
  expect(decoded({ ...array, shape: '2, 2' })).toEqual([
    [0.1, 2],
    [3, 4],
  ]);
  expect(decoded({ ...array, shape: '9, 0' })).toEqual([0.1, 2, 3, 4]);
});
