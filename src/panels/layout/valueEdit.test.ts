import fc from 'fast-check';
import { expect, test } from 'vitest';
import { startEdit } from './valueEdit';

/** Edits the text as a user would. */
function edited<Value>(value: Value, from: string, to: string, current: unknown = value): Value {
  const { shown, apply } = startEdit(value);
  expect(JSON.stringify(shown)).toContain(from);
  return apply(JSON.parse(JSON.stringify(shown).replace(from, to)), current) as Value;
}

test('editing one field leaves every other the very same', () => {
  const anything = fc.anything({
    withDate: true,
    withMap: true,
    withSet: true,
    withBigInt: true,
    withTypedArray: true,
  });
  fc.assert(
    fc.property(anything, (other) => {
      const value = { name: 'Ada', other, onSave() {}, rows: Array.from({ length: 800 }, Math.random) };
      const result = edited(value, '"Ada"', '"Bea"');
      expect(result.name).toBe('Bea');
      for (const key of ['other', 'onSave', 'rows'] as const) expect(result[key]).toBe(value[key]);
    }),
    { seed: 21 },
  );
});

test('JSON data becomes what was typed', () => {
  const json = fc.json({ maxDepth: 3 }).map((text) => JSON.parse(text));
  const property = fc.property(json, json, (before, typed) => {
    expect(startEdit(before).apply(typed, before)).toEqual(typed);
  });
  fc.assert(property, { seed: 21 });
});

test('a Date, a Set and a Map keep their kind', () => {
  expect(edited({ day: new Date(0) }, '1970', '2001').day).toEqual(new Date('2001-01-01'));
  expect(() => edited({ day: new Date(0) }, '1970', 'soon')).toThrow('not a date');
  expect(edited(new Set([1, 2]), '2', '3')).toEqual(new Set([1, 3]));
  expect(edited(new Map([['a', new Date(0)]]), '"a"', '"b"')).toEqual(new Map([['b', new Date(0)]]));
});

test('rows keep their own functions when one is removed and another is changed', () => {
  const rows = ['a', 'b', 'c'].map((id) => ({ id, size: 1, pick: () => id }));
  const result = edited(rows, '{"id":"a","size":1,"pick":"ƒ pick()"},{"id":"b","size":1', '{"id":"b","size":2');
  expect(result.map(({ size, pick }) => [size, pick()])).toEqual([
    [2, 'b'],
    [1, 'c'],
  ]);
});

test('a list that is too long to show keeps its end', () => {
  const rows = Array.from({ length: 50_000 }, (_, index) => index);
  expect(edited(rows, '[0,', '[')).toEqual(rows.slice(1));
  expect(startEdit(rows).apply([7], rows)).toEqual([7]);
});

test('what the app changes while the editor is open stays changed', () => {
  expect(edited({ name: 'Ada', ticks: 1 }, 'Ada', 'Bea', { name: 'Ada', ticks: 2 })).toEqual({ name: 'Bea', ticks: 2 });
});
