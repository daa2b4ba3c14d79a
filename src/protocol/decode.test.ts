import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode } from './decode';
import { ANSWERS, JournalEvent, Place, Trace } from './tables.generated';

test('unknown fields are skipped, and null is read like an absent field', () => {
  expect(decode(Place, { file: 'app.py', line: null, colour: 'red' })).toStrictEqual({ file: 'app.py' });
});

test('a malformed part costs only itself', () => {
  const frames = [{ line: 3 }, { file: 'app.py', line: '3', column: Infinity, source: { start: 1 } }];
  expect(decode(Trace, { type: 7, frames, cause: 'none' })).toStrictEqual({
    type: 'Error',
    message: '',
    frames: [{ file: 'app.py', source: { start: 1, lines: [] } }],
  });
});

test('nesting is bounded', () => {
  let sent = {};
  for (let depth = 0; depth < 50_000; depth++) sent = { cause: sent };
  let depth = 0;
  for (let trace = Object(decode(Trace, sent)); trace; trace = trace.cause) depth++;
  expect(depth).toBe(32);
});

test('no JSON makes it throw, and what it gives fits the type', () => {
  const tables = fc.constantFrom(JournalEvent, Trace, ...Object.values(ANSWERS));
  fc.assert(
    fc.property(tables, fc.jsonValue({ maxDepth: 3 }), (table, sent) => {
      const decoded = decode(table, sent);
      if (decoded !== undefined) expect(decode(table, decoded)).toEqual(decoded);
    }),
  );
});
