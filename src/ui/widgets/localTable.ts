/** Recognises the forms in which a table reaches the page. */
import { isRecord, parseJson } from '../../utils/json';
import { plural } from '../../utils/plural';

/** A table whose rows are all in the page. */
export interface LocalTable {
  columns: string[];
  rowCount: number;
  cell(row: number, column: number): unknown;
}

/** Longer text is not parsed, because that would hold up the page. */
const LONGEST_JSON = 20_000_000;

export function describeSize({ rowCount, columns }: { rowCount: number; columns: { length: number } }): string {
  return `${plural(rowCount, 'row')} × ${plural(columns.length, 'column')}`;
}

export function tableOfColumns(columns: [name: string, values: unknown[]][]): LocalTable {
  return {
    columns: columns.map(([name]) => name),
    rowCount: columns.reduce((longest, [, values]) => Math.max(longest, values.length), 0),
    cell: (row, column) => columns[column]?.[1][row],
  };
}

/** As from `to_dict("records")`. Components, and other objects that hold objects, read better as a tree. */
function tableOfRecords(rows: unknown[]): LocalTable | undefined {
  if (!isRecord(rows[0]) || Object.values(rows[0]).some(isRecord) || !rows.every(isRecord)) return undefined;
  const names = new Set<string>();
  for (const row of rows) for (const name in row) names.add(name);
  const columns = [...names];
  function cell(row: number, column: number) {
    const [record, name] = [rows[row] as Record<string, unknown>, columns[column] as string];
    return Object.hasOwn(record, name) ? record[name] : undefined;
  }
  return columns.length ? { columns, rowCount: rows.length, cell } : undefined;
}

/** As from `to_dict("split")`. */
function tableOfSplit({ columns, data }: Record<string, unknown>): LocalTable | undefined {
  if (!Array.isArray(columns) || !Array.isArray(data)) return undefined;
  if (!data.every((row) => Array.isArray(row) && row.length === columns.length)) return undefined;
  return { columns: columns.map(String), rowCount: data.length, cell: (row, column) => data[row][column] };
}

/** As from `to_json()` and `to_dict()`, where each column maps the same row numbers to its values. */
function tableOfNumberedColumns(value: Record<string, unknown>): LocalTable | undefined {
  const columns = Object.values(value);
  if (!columns.length || !columns.every(isRecord)) return undefined;
  const rows = Object.keys(columns[0] ?? {});
  if (!rows.length || !rows.every((row) => /^\d+$/.test(row))) return undefined;
  const hasTheRows = (column: object) =>
    Object.keys(column).length === rows.length && rows.every((row) => row in column);
  if (!columns.every(hasTheRows)) return undefined;
  return {
    columns: Object.keys(value),
    rowCount: rows.length,
    cell: (row, column) => columns[column]?.[rows[row] ?? ''],
  };
}

/** The table that a value stands for, also where it is JSON text. */
export function tableIn(given: unknown): LocalTable | undefined {
  const mayBeJson = typeof given === 'string' && given.length < LONGEST_JSON && /^\[?\{"/.test(given);
  const value = mayBeJson ? parseJson(given) : given;
  if (Array.isArray(value)) return tableOfRecords(value);
  return isRecord(value) ? (tableOfSplit(value) ?? tableOfNumberedColumns(value)) : undefined;
}

const collator = new Intl.Collator('en');

/** The row numbers in the order of one column. Missing values come last in both directions. */
export function sortedRows(table: LocalTable, column: number, isDescending: boolean): number[] {
  const cells = Array.from({ length: table.rowCount }, (_, row) => table.cell(row, column));
  const rankOf = (cell: unknown) => (cell == null || Number.isNaN(cell) ? 2 : Number(typeof cell !== 'number'));
  const textOf = (cell: unknown) => (typeof cell === 'object' ? '' : String(cell));
  return [...cells.keys()].sort((first, second) => {
    const [a, b] = [cells[first], cells[second]];
    const rank = rankOf(a);
    if (rank !== rankOf(b) || rank === 2) return rank - rankOf(b);
    const order = rank ? collator.compare(textOf(a), textOf(b)) : Number(a) - Number(b);
    return isDescending ? -order : order;
  });
}
