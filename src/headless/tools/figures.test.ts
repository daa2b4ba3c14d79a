import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readableFigure } from './figures';

test("a figure shows its numbers, and its own layout without the theme's", () => {
  const z = { dtype: 'i1', bdata: 'CQz/Cg==', shape: '2, 2', _inputArray: [] };
  expect(readableFigure({ data: [{ z }], layout: { template: { data: {} }, height: 300 } })).toEqual({
    data: [{ z: { shape: '2, 2', values: [9, 12, -1, 10] } }],
    layout: { template: '(left out)', height: 300 },
  });
});

test('any numbers come back as they were sent, and any other text does no harm', () => {
  const shown = (bdata: string) => readableFigure({ y: { dtype: 'f8', bdata } });
  const roundTrip = fc.property(fc.float64Array(), fc.string(), (numbers, text) => {
    expect(shown(Buffer.from(numbers.buffer).toString('base64'))).toEqual({ y: [...numbers] });
    expect(shown(text)).toHaveProperty('y');
  });
  fc.assert(roundTrip, { seed: 16 });
});
