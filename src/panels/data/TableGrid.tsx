import { Fragment, useEffect, useState } from 'react';
import type { ColumnSorting, GridColumn, ListedTable } from '../../../protocol/data';
import { useCapability } from '../../ui/barContext';
import { onEscape } from '../../ui/escape';
import { DataTable } from '../../ui/widgets/DataTable';
import { Pager } from '../../ui/widgets/Pager';
import { PlaceLink } from '../../ui/widgets/PlaceLink';
import { plural } from '../../utils/plural';
import { Distribution } from './Distribution';
import { FILTER_HELP, readFilters } from './filterText';
import { useServerAnswer } from './useServerAnswer';

/** These are the sizes of the server's pages. */
const PAGE_ROWS = 50;
const PAGE_COLUMNS = 30;
const TYPING_MS = 200;

export function Origin({ table: { places } }: { table: ListedTable }) {
  return places.map((place, index) => (
    <Fragment key={index}>
      {index > 0 && ' or '}
      <PlaceLink place={place} />
    </Fragment>
  ));
}

/** What the user has chosen for a table. Columns go by their names, since a save may move them. */
export interface GridChoices {
  typed: ReadonlyMap<string, { column: number; text: string }>;
  sorting?: ColumnSorting;
}

const NO_CHOICES: GridChoices = { typed: new Map() };

interface TableGridProps {
  table: ListedTable;
  version: string;
  choices?: GridChoices;
  onChoose(choices: GridChoices): void;
}

/** One table of the server's. It is read anew whenever `version` changes. */
export function TableGrid({ table, version, choices = NO_CHOICES, onChoose }: TableGridProps) {
  const { call } = useCapability('data');
  const { typed, sorting } = choices;
  const [applied, setApplied] = useState(typed);
  const [firstRow, setFirstRow] = useState(0);
  const [firstColumn, setFirstColumn] = useState(0);
  useEffect(() => {
    if (typed === applied) return;
    const timer = setTimeout(() => {
      setApplied(typed);
      setFirstRow(0);
    }, TYPING_MS);
    return () => clearTimeout(timer);
  }, [typed, applied]);

  const filters = [...applied].flatMap(([name, { column, text }]) =>
    readFilters(column, text).map((filter) => ({ ...filter, name })),
  );
  const request = { table: table.id, firstRow, firstColumn, filters, sorting };
  const rows = useServerAnswer(JSON.stringify([version, request]), () => call('POST data/rows', request));
  const page = rows.answer;
  // The rows come first, since counting whole columns takes longer.
  const profiled = useServerAnswer(JSON.stringify([version, page?.firstColumn]), async () => {
    const first = page?.firstColumn;
    return first === undefined
      ? undefined
      : { first, all: await call('POST data/profiles', { table: table.id, firstColumn: first }) };
  }).answer;
  const profiles = profiled?.first === page?.firstColumn ? profiled?.all : undefined;
  const sampleSize = profiles?.find((profile) => profile.sampleSize)?.sampleSize;

  function columnAt({ name, type, isIndex, isMasked }: GridColumn, index: number) {
    const column = (page?.firstColumn ?? 0) + index;
    const profile = profiles?.[index];
    const setText = (text: string) => onChoose({ sorting, typed: new Map(typed).set(name, { column, text }) });
    const missing = profile && `${profile.missing.toLocaleString('en')} missing`;
    const details = (
      <div className="column-details">
        <div>{[isIndex && 'index', type, missing].filter(Boolean).join(' · ')}</div>
        <div className="distribution">
          {isMasked
            ? 'Masked as a secret'
            : profile && <Distribution profile={profile} rowCount={page?.rowCount ?? 0} />}
        </div>
        {!isMasked && (
          <input
            aria-label={`Filter ${name}`}
            placeholder="Filter"
            title={FILTER_HELP}
            spellCheck={false}
            value={typed.get(name)?.text ?? ''}
            onChange={(event) => setText(event.target.value)}
            onKeyDown={onEscape(typed.get(name)?.text ? () => setText('') : undefined)}
          />
        )}
      </div>
    );
    return { name, details, isSortable: !isMasked };
  }

  const sortedIndex = page?.columns.findIndex(({ name }) => name === sorting?.name) ?? -1;
  const shownSorting =
    page && sorting && sortedIndex >= 0 ? { ...sorting, column: page.firstColumn + sortedIndex } : undefined;

  return (
    <article className="column data-grid" aria-label={table.name} aria-busy={rows.isBusy || typed !== applied}>
      <div className="toolbar">
        <strong>{table.name}</strong>
        <span className="muted">
          {table.type}, from <Origin table={table} />
        </span>
        <span className="grow" role="status">
          {page &&
            !rows.error &&
            filters.length > 0 &&
            !rows.isBusy &&
            `${page.matchCount.toLocaleString('en')} of ${plural(page.rowCount, 'row')} match`}
        </span>
        {(filters.length > 0 || sorting) && (
          <button type="button" className="button" onClick={() => onChoose(NO_CHOICES)}>
            Reset
          </button>
        )}
        {page && (
          <>
            <Pager unit="rows" start={page.firstRow} size={PAGE_ROWS} total={page.matchCount} onChange={setFirstRow} />
            <Pager
              unit="columns"
              start={page.firstColumn}
              size={PAGE_COLUMNS}
              total={page.columnCount}
              onChange={setFirstColumn}
            />
          </>
        )}
      </div>
      {rows.error && (
        <p className="hint warning" role="alert">
          {rows.error.message}
        </p>
      )}
      {page && (
        <DataTable
          label={`Rows of ${table.name}`}
          columns={page.columns.map(columnAt)}
          rows={(rows.error ? [] : page.rows).map(({ position, cells, missing }) => ({
            label: position,
            cells: cells.map((cell, index) => (missing.includes(index) ? undefined : cell)),
          }))}
          firstColumn={page.firstColumn}
          sorting={shownSorting}
          onSort={(next) => {
            onChoose({ typed, sorting: next && { ...next, name: page.columns[next.column - page.firstColumn]?.name } });
            setFirstRow(0);
          }}
        />
      )}
      {sampleSize && (
        <p className="muted data-note">The distributions are estimated from {plural(sampleSize, 'row')}.</p>
      )}
    </article>
  );
}
