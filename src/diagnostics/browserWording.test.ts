import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inChromiumWords } from './browserWording';
import { sampleFault } from './sampleFault.test-data';

const reworded = (message: string) => inChromiumWords({ ...sampleFault(message), origin: 'browser' }).trace.message;

test.each([
  [`can't access property "map", chart.rows is undefined`, "Cannot read properties of undefined (reading 'map')"],
  ["can't access property 0, rows is null", "Cannot read properties of null (reading '0')"],
  [`can't access property "name" of null`, "Cannot read properties of null (reading 'name')"],
  ['rows is not defined', 'rows is not defined'],
])("Firefox's %s", (message, expected) => {
  expect(reworded(message)).toBe(expected);
});

test('any name of a property is kept', () => {
  const keepsName = fc.property(fc.stringMatching(/^[\w $'-]+$/), (name) =>
    reworded(`can't access property "${name}", row["a"] is null`).endsWith(`(reading '${name}')`),
  );
  fc.assert(keepsName, { seed: 1 });
});
