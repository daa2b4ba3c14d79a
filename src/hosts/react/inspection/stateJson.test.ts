import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromStateJson, toStateJson } from './stateJson';

test('data comes back from its JSON as it was', () => {
  const key = fc.constantFrom('a', 'b', '$Date', '$Object');
  const values = [fc.integer(), fc.string(), fc.constantFrom(null, undefined, Number.NaN, true)];
  const data = fc.anything({ key, values, withDate: true, withMap: true, withSet: true, withBigInt: true });
  const property = fc.property(data, (value) => {
    expect(fromStateJson(JSON.parse(JSON.stringify(toStateJson(value))))).toEqual(value);
  });
  fc.assert(property, { seed: 21 });
});

test('refuses what it could not make again', () => {
  const circle: unknown[] = [];
  circle.push(circle);
  for (const value of [{ save() {} }, [new URL('http://localhost')], circle])
    expect(() => toStateJson(value)).toThrow();
});
