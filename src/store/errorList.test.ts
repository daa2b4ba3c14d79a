import { expect, test } from 'vitest';
import { sampleFault } from '../diagnostics/sampleFault.test-data';
import { createErrorList, MAX_ERRORS } from './errorList';

const rows = (list: ReturnType<typeof createErrorList>) =>
  list.now().map(({ fault, count }) => [fault.trace.message, count]);

test('a repeat raises the count and keeps its place', () => {
  const list = createErrorList();
  for (const message of ['<Pump at 0x7f01>', 'b', '<Pump at 0x7f99>']) list.add(sampleFault(message));
  expect(rows(list)).toEqual([
    ['b', 1],
    ['<Pump at 0x7f99>', 2],
  ]);
});

test('the same message from two callbacks is two rows', () => {
  const list = createErrorList();
  for (const id of ['a.children', 'b.children']) list.add(sampleFault('x', { callback: { id } }));
  expect(list.now()).toHaveLength(2);
});

test('past the limit the oldest rows go, and are counted', async () => {
  const list = createErrorList();
  for (let index = 0; index < MAX_ERRORS + 2; index++) list.add(sampleFault(String(index)));
  await new Promise<void>((told) => list.subscribe(told));
  expect(list.get().dropped).toBe(2);
  expect(rows(list).at(-1)).toEqual(['2', 1]);
});
