/** The app's module-level tables. Every cell is text, and secrets are masked. */
import type { Place } from './places';

export interface ListedTable {
  /** It is opaque, and stays the same after a restart. */
  id: string;
  /** The variable, such as `sales` or `frames['north']`. */
  name: string;
  /** Such as `pandas DataFrame`. */
  type: string;
  /** Both counts are absent for a lazy frame, whose query is never run. */
  rowCount?: number;
  columnCount?: number;
  /** The lines that may have assigned the variable last, as both branches of an `if` may. If none is known, it is the file. */
  places: Place[];
  /** The id by which the console asks for the variables of the table's module. */
  scope: string;
}

export interface ColumnFilter {
  column: number;
  /** The column's name when it was chosen. If a save has moved the column, the server finds it by this. */
  name?: string;
  /** `matches` means that a text contains the value in any letter case, or that a number or a date equals it. */
  operator: 'matches' | '=' | '!=' | '<' | '<=' | '>' | '>=' | 'missing' | 'present';
  value: string;
}

export interface ColumnSorting {
  column: number;
  name?: string;
  isDescending: boolean;
}

export interface ColumnsRequest {
  table: string;
  /** The answer covers the columns from this one on, up to 30 of them. A pandas index counts as the first columns. */
  firstColumn: number;
}

export interface RowsRequest extends ColumnsRequest {
  /** The answer has up to 50 rows from this one on, counted after filtering and sorting. */
  firstRow: number;
  filters: ColumnFilter[];
  sorting?: ColumnSorting;
}

export interface GridColumn {
  name: string;
  type: string;
  isIndex: boolean;
  /** Its name suggests a secret, so it cannot be sorted or filtered, and it has no distribution. */
  isMasked: boolean;
}

export interface GridRow {
  /** The row's position in the whole table. */
  position: number;
  cells: string[];
  /** The positions in `cells` of the values that are missing. */
  missing: number[];
}

export interface GridPage {
  columns: GridColumn[];
  rows: GridRow[];
  firstRow: number;
  firstColumn: number;
  /** How many rows pass the filters. */
  matchCount: number;
  rowCount: number;
  /** This includes the columns of the index. */
  columnCount: number;
}

export interface ValueCount {
  value: string;
  count: number;
}

/** It describes a whole column, whatever the filters are. */
export interface ColumnProfile {
  missing: number;
  /** For numbers, dates and durations: the smallest and largest finite values, and the counts of equal steps between them. */
  low?: string;
  high?: string;
  histogram?: number[];
  /** For anything else: how many different values there are, and the most common ones. */
  distinct?: number;
  common?: ValueCount[];
  /** It is present if `histogram`, `distinct` and `common` come from only this many rows. */
  sampleSize?: number;
}
