import { expect, test } from 'vitest';
import type { LineValue } from '../../protocol/values';
import { lineText } from './valueWords';

const step = (fields: Partial<LineValue>): LineValue => ({
  role: 'step',
  label: 'step()',
  value: { kind: 'plain' },
  ...fields,
});
const plain = (text: string) => ({ kind: 'plain', text }) as const;

test.each<[LineValue[], string]>([
  [[step({ value: { kind: 'table', rows: 1, columnCount: 2 } })], 'step(): 1 row × 2 columns'],
  [
    [step({ value: { kind: 'table', rows: 0 }, rowsBefore: 120 })],
    'step(): 120 → 0 rows · None of the 120 rows is left.',
  ],
  [[step({ value: { kind: 'mask', rows: 1_000_000, matches: 60 } })], 'step(): 60 of 1,000,000 rows'],
  [
    [step({ value: { kind: 'figure', length: 1, traces: [{ type: 'bar', lengths: { x: 0 } }] } })],
    'step(): 1 trace, 0 points',
  ],
  [
    [step({ role: 'branch', isTaken: false }), step({ role: 'loop', rounds: 3, mayHaveMoreRounds: true })],
    'not taken; at least 3 rounds',
  ],
  [
    ['1', '2'].map((text, index) => step({ role: 'assigned', label: 'n', value: plain(text), round: [index + 1] })),
    'n: 1 | 2',
  ],
  [[step({ role: 'argument', label: 'share', value: plain('nan') })], 'share: nan'],
  [[step({ role: 'condition', value: plain('True'), operands: ['20', '0'], operator: '>' })], 'step(): True (20 > 0)'],
  [[1, 2, 3].map((round) => step({ value: plain('0'), round: [round] })), 'step(): 0 (3 times)'],
  [[step({ value: plain('7'), round: [5] })], 'step(): 7 (round 5)'],
  [[step({ role: 'branch', isTaken: false, round: [1], timesTaken: 1, rounds: 5 })], 'taken in 1 of 5 watched rounds'],
  [
    [step({ value: { kind: 'column', rows: 20, columns: [{ name: 'a', type: 'str', values: [], missing: 15 }] } })],
    'step(): 20 rows, 15 values missing',
  ],
  [
    [step({ value: plain('x'), unmatchedRows: { keys: ['shop'], areKept: false, left: 2, right: 0 } })],
    'step(): x · The merge dropped 2 rows whose `shop` the other table lacks.',
  ],
])('%#: a line reads as text', (values, expected) => expect(lineText(values)).toBe(expected));

test('the items of a list or a column can be left out', () => {
  const values = [
    step({ value: { kind: 'collection', length: 2, text: "['a', 'b']" } }),
    step({ value: { kind: 'column', rows: 1, text: '[5]' } }),
  ];
  expect(lineText(values)).toBe("step(): ['a', 'b']; step(): 1 row: [5]");
  expect(lineText(values, false)).toBe('step(): 2 items; step(): 1 row');
});
