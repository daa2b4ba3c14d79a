import type { ReactNode } from 'react';

export interface TableColumn {
  name: string;
  /** It stands under the name, and may hold the column's type, for example. */
  details?: ReactNode;
  isSortable?: boolean;
}

export interface TableRow {
  /** The row's number, or its name. */
  label: ReactNode;
  /** Undefined stands for a missing value. */
  cells: (string | undefined)[];
}

export interface Sorting {
  column: number;
  isDescending: boolean;
}

interface DataTableProps {
  label: string;
  columns: TableColumn[];
  rows: TableRow[];
  /** The number of the first of `columns`, if they are only some of the table's. */
  firstColumn?: number;
  sorting?: Sorting;
  onSort?(sorting: Sorting | undefined): void;
}

const NUMBER = /^-?(\d[\d.]*(e[+-]?\d+)?|inf|Infinity)$/;

/** One page of a table. A click on a column's name sorts upwards, a second one downwards, and a third not at all. */
export function DataTable({ label, columns, rows, firstColumn = 0, sorting, onSort }: DataTableProps) {
  function heading({ name, details, isSortable }: TableColumn, index: number) {
    const column = firstColumn + index;
    const own = sorting?.column === column ? sorting : undefined;
    const next = own?.isDescending ? undefined : { column, isDescending: !!own };
    return (
      <th key={column} scope="col" aria-sort={own && (own.isDescending ? 'descending' : 'ascending')}>
        {isSortable ? (
          <button type="button" title={`Sort by ${name}`} onClick={() => onSort?.(next)}>
            {name}
            <span aria-hidden="true">{own && (own.isDescending ? ' ↓' : ' ↑')}</span>
          </button>
        ) : (
          <strong>{name}</strong>
        )}
        {details}
      </th>
    );
  }

  return (
    <section className="data-table" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            <td />
            {columns.map(heading)}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ label, cells }, row) => (
            <tr key={row}>
              <th scope="row">{label}</th>
              {cells.map((cell, column) => (
                <td
                  key={column}
                  title={cell}
                  className={cell === undefined ? 'missing' : NUMBER.test(cell) ? 'number' : undefined}
                >
                  {cell?.replaceAll('\n', '↵') ?? 'missing'}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
