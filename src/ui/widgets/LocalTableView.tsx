import { type ReactNode, useMemo, useState } from 'react';
import { secrecyOf } from '../../secrets/secretNames';
import { withoutSecrets } from '../../secrets/secretValues';
import { decoded } from '../../utils/encodedArrays';
import { preview } from '../../utils/preview';
import { useBar } from '../barContext';
import { DataTable, type Sorting } from './DataTable';
import { type LocalTable, sortedRows } from './localTable';
import { lastPageStart, Pager } from './Pager';

const PAGE_ROWS = 20;
const PAGE_COLUMNS = 30;
const CELL_CHARACTERS = 200;

const range = (start: number, end: number) => Array.from({ length: end - start }, (_, index) => start + index);

/** A table that the page holds, which is sorted and paged in the page. `children` stand beside its page buttons. */
export function LocalTableView({ table, children }: { table: LocalTable; children?: ReactNode }) {
  const { secrets } = useBar().session;
  const [sorting, setSorting] = useState<Sorting>();
  const [wantedRow, setRow] = useState(0);
  const [wantedColumn, setColumn] = useState(0);
  const order = useMemo(() => sorting && sortedRows(table, sorting.column, sorting.isDescending), [table, sorting]);
  // The table may have shrunk since the page was turned.
  const firstRow = Math.min(wantedRow, lastPageStart(table.rowCount, PAGE_ROWS));
  const firstColumn = Math.min(wantedColumn, lastPageStart(table.columns.length, PAGE_COLUMNS));
  const names = table.columns.slice(firstColumn, firstColumn + PAGE_COLUMNS);
  const secrecies = names.map(secrecyOf);

  function textAt(row: number, index: number) {
    const cell = withoutSecrets(secrets, decoded(table.cell(row, firstColumn + index)), secrecies[index]);
    if (cell == null) return undefined;
    const isText = typeof cell === 'string' && cell.length <= CELL_CHARACTERS;
    return isText ? cell : preview(cell, CELL_CHARACTERS, (part) => decoded(part, CELL_CHARACTERS));
  }

  const rows = range(firstRow, Math.min(firstRow + PAGE_ROWS, table.rowCount)).map((position) => {
    const row = order?.[position] ?? position;
    return { label: row, cells: names.map((_, index) => textAt(row, index)) };
  });
  return (
    <>
      <div className="table-controls">
        {children}
        <Pager unit="rows" start={firstRow} size={PAGE_ROWS} total={table.rowCount} onChange={setRow} />
        <Pager
          unit="columns"
          start={firstColumn}
          size={PAGE_COLUMNS}
          total={table.columns.length}
          onChange={setColumn}
        />
      </div>
      <DataTable
        label="Rows"
        columns={names.map((name, index) => ({ name: secrets.mask(name), isSortable: !secrecies[index] }))}
        rows={rows}
        firstColumn={firstColumn}
        sorting={sorting}
        onSort={(next) => {
          setSorting(next);
          setRow(0);
        }}
      />
    </>
  );
}
