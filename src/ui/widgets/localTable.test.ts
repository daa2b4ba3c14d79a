import { expect, test } from 'vitest';
import { describeFigure, isFigure, splitTrace } from './figureData';
import { type LocalTable, sortedRows, tableIn, tableOfColumns } from './localTable';

function cellsOf(table: LocalTable | undefined) {
  const rowAt = (row: number) => table?.columns.map((_, column) => table.cell(row, column));
  return table && [table.columns, ...Array.from({ length: table.rowCount }, (_, row) => rowAt(row))];
}

const encoded = (numbers: number[], shape?: string) => ({
  dtype: 'i1',
  bdata: btoa(String.fromCharCode(...numbers)),
  shape,
});

test.each([
  [
    'records',
    [
      { shop: 'Quay', cups: 3 },
      { cups: null, shop: 'Mill' },
    ],
  ],
  [
    'split',
    {
      columns: ['shop', 'cups'],
      index: [0, 1],
      data: [
        ['Quay', 3],
        ['Mill', null],
      ],
    },
  ],
  ['columns', { shop: { 0: 'Quay', 1: 'Mill' }, cups: { 0: 3, 1: null } }],
])("pandas's form %s is a table, also as JSON text", (_, value) => {
  const expected = [
    ['shop', 'cups'],
    ['Quay', 3],
    ['Mill', null],
  ];
  expect(cellsOf(tableIn(value))).toEqual(expected);
  expect(cellsOf(tableIn(JSON.stringify(value)))).toEqual(expected);
});

test('a key that only a later record has is a column too', () => {
  expect(cellsOf(tableIn([{ a: 1 }, { constructor: 2 }]))).toEqual([
    ['a', 'constructor'],
    [1, undefined],
    [undefined, 2],
  ]);
});

test('components, settings and mixed lists are no tables', () => {
  const values = [[], [{}], [{ a: 1 }, 2], [{ type: 'P', props: {} }], { font: { size: 1 } }, {}, '{"a', null];
  expect(values.filter(tableIn)).toEqual([]);
});

test('numbers sort by size, and missing values come last in both directions', () => {
  const table = tableOfColumns([['a', [10, null, 9, Number.NaN, 100]]]);
  expect(sortedRows(table, 0, false)).toEqual([2, 0, 4, 1, 3]);
  expect(sortedRows(table, 0, true)).toEqual([4, 0, 2, 1, 3]);
});

test('a trace is a table of its decoded points, in which a short array ends early', () => {
  const trace = { type: 'bar', x: ['a', 'b'], y: encoded([3]), marker: { color: encoded([1, 2]) } };
  const { table, others } = splitTrace(trace);
  expect(cellsOf(table)).toEqual([
    ['x', 'y', 'marker.color'],
    ['a', 3, 1],
    ['b', undefined, 2],
  ]);
  expect(Object.keys(others)).toEqual(['type', 'marker']);
});

test("a heatmap is a grid with the axes' names", () => {
  const trace = { x: ['a', 'b'], y: encoded([7, 8]), z: encoded([1, 2, 3, 4], '2, 2') };
  expect(cellsOf(splitTrace(trace).table)).toEqual([
    ['y', 'a', 'b'],
    [7, 1, 2],
    [8, 3, 4],
  ]);
  expect(describeFigure({ data: [trace, { y: [1] }] })).toBe('Figure with 2 traces, 5 points');
  expect(describeFigure({ data: [{ type: 'sankey' }] })).toBe('Figure with 1 trace');
});

test('records under the key `data` are no figure', () => {
  expect([{ data: [{ x: 1 }] }, { data: [{ x: [1] }] }, { data: [], layout: {} }].map(isFigure)).toEqual([
    false,
    true,
    true,
  ]);
});
