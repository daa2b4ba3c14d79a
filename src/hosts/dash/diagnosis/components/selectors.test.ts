import fc from 'fast-check';
import { expect, test } from 'vitest';
import { valueAt } from '../../renderer/layoutTree';
import { select } from './selectors';

const tab = (value: string) => ({ type: 'Tab', namespace: 'any', props: { value } });
const valuesOf = (props: Record<string, unknown>, selector: string) =>
  select(props, selector).map(({ value }) => value);

test('picks members, keys, nested groups and components', () => {
  expect(valuesOf({ value: 'a' }, 'value.*')).toEqual(['a']);
  expect(valuesOf({ value: ['a', null, 'b'] }, 'value.*')).toEqual(['a', 'b']);
  expect(valuesOf({ data: [{ a: 1 }, { b: 2 }] }, 'data.*.#')).toEqual(['a', 'b']);
  expect(valuesOf({ defs: [{ children: [{ field: 'a' }] }, { field: 'b' }] }, 'defs.**.field')).toEqual(['a', 'b']);
  const list = { type: 'List', namespace: 'any', props: { value: 'no', children: tab('a') } };
  expect(valuesOf({ children: [list, 'text', tab('b')] }, 'children.**.Tab.value')).toEqual(['a', 'b']);
});

test('whatever the props hold, each path leads to its value', () => {
  const key = fc.constantFrom('a', 'children');
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.jsonValue({ maxDepth: 0 }),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(key, tie('value')),
    ),
  }));
  fc.assert(
    fc.property(value, fc.array(fc.constantFrom('a', 'children', '*', '**'), { maxLength: 4 }), (a, steps) => {
      for (const found of select({ a }, ['a', ...steps].join('.')))
        expect(valueAt({ a }, found.path)).toBe(found.value);
    }),
    { seed: 1 },
  );
});
