import { useMemo, useRef, useState } from 'react';
import type { ListedTable } from '../../../protocol/data';
import { formatPlace } from '../../diagnostics/trace';
import { allNodes, type LayoutNode } from '../../model/layout';
import { useBar, useCapability, useList, useSource } from '../../ui/barContext';
import { useIsShown } from '../../ui/visibility';
import { EmptyState } from '../../ui/widgets/EmptyState';
import { IconButton } from '../../ui/widgets/Icon';
import { LongList } from '../../ui/widgets/LongList';
import { describeSize } from '../../ui/widgets/localTable';
import { Prose } from '../../ui/widgets/Prose';
import { SearchBox } from '../../ui/widgets/SearchBox';
import { LockedData } from '../../ui/widgets/UnlockForm';
import { ModuleConsole } from './ModuleConsole';
import { StoreDetails, sizeOfStore } from './StoreDetails';
import { type GridChoices, Origin, TableGrid } from './TableGrid';
import { useServerAnswer } from './useServerAnswer';

/** A row of the list. */
interface Entry {
  key: string;
  name: string;
  description: string;
  table?: ListedTable;
  store?: LayoutNode;
}

/** No module has this scope, so the console starts in the script that was started. */
const MAIN_SCOPE = 'module-main';

function entryOfTable(table: ListedTable): Entry {
  const { id, name, rowCount, columnCount = 0, places } = table;
  const size = rowCount === undefined ? 'lazy' : describeSize({ rowCount, columns: { length: columnCount } });
  return { key: id, name, table, description: `${size} · ${places.map(formatPlace).join(' or ')}` };
}

/** It changes when the server's tables may have: after a save or a restart, and when the user comes back to the panel. */
function useVersion(): [version: string, refresh: () => void] {
  const { host, session } = useBar();
  const causes = [useList(host.callbacks), useSource(session.connection).state, useIsShown()];
  const [seen, setSeen] = useState({ causes, count: 0 });
  const refresh = () => setSeen((last) => ({ causes: last.causes, count: last.count + 1 }));
  if (causes.some((cause, index) => cause !== seen.causes[index])) setSeen({ causes, count: seen.count + 1 });
  return [String(seen.count), refresh];
}

export default function DataPanel() {
  const { host } = useBar();
  const { call, isStore } = useCapability('data');
  const [version, refresh] = useVersion();
  const [search, setSearch] = useState('');
  const [chosen, setChosen] = useState<string>();
  const [choices, setChoices] = useState<Record<string, GridChoices>>({});
  const [hasConsole, setHasConsole] = useState(false);
  const toolbar = useRef<HTMLDivElement>(null);
  const { answer: tables, error } = useServerAnswer(version, () => call('GET data/tables', {}));
  const layout = useList(host.layout);
  const stores = useMemo(() => allNodes(layout).filter(isStore), [layout, isStore]);

  function entryOfStore(store: LayoutNode): Entry {
    const writer = host.inspector?.lastChange(store, 'data')?.by;
    const description = ['Store', sizeOfStore(store), writer && `set by ${writer}`].filter(Boolean).join(' · ');
    return { key: `store ${store.id ?? store.key}`, name: `#${store.id ?? ''}`, description, store };
  }
  const isLocked = error?.problem === 'refused';
  const all = [...((!isLocked && tables) || []).map(entryOfTable), ...stores.map(entryOfStore)];
  const wanted = search.trim().toLowerCase();
  const entries = all.filter(({ name, description }) => `${name} ${description}`.toLowerCase().includes(wanted));
  const selected = entries.find(({ key }) => key === chosen) ?? (tables || error ? entries[0] : undefined);

  function closeConsole() {
    toolbar.current?.querySelector<HTMLElement>('[aria-pressed]')?.focus();
    setHasConsole(false);
  }

  function details() {
    if (selected?.store) return <StoreDetails key={selected.key} store={selected.store} />;
    const table = selected?.table;
    if (table?.rowCount !== undefined) {
      const choose = (next: GridChoices) => setChoices({ ...choices, [table.id]: next });
      return <TableGrid key={table.id} table={table} version={version} choices={choices[table.id]} onChoose={choose} />;
    }
    if (table) {
      return (
        <EmptyState title={`${table.name} is a lazy query`}>
          <p>
            It comes from <Origin table={table} />. The bar never runs it. To see its first rows, type{' '}
            <code>{table.name}.head().collect()</code> in the console.
          </p>
        </EmptyState>
      );
    }
    if (error) return <div className="column" />;
    if (!tables) return <EmptyState title="Loading…" />;
    return (
      <EmptyState title={all.length ? 'Nothing matches' : 'No tables or Stores'}>
        {!all.length && (
          <p>
            This panel lists the pandas, Polars and NumPy tables in the variables at the top level of your files, and
            the Stores on this page.
          </p>
        )}
      </EmptyState>
    );
  }

  return (
    <div className="split data" data-devbar="data">
      <div className="split-list">
        <div className="toolbar" ref={toolbar}>
          <SearchBox label="Search the data" value={search} onChange={setSearch} />
          <IconButton icon="reload" label="Read the tables again" onClick={refresh} />
          {host.console && (
            <IconButton
              icon="terminal"
              label="Python console"
              text="Console"
              pressed={hasConsole}
              onClick={() => setHasConsole(!hasConsole)}
            />
          )}
        </div>
        <LongList
          label="Tables and Stores"
          items={entries}
          selected={selected ? entries.indexOf(selected) : -1}
          onSelect={({ key }) => setChosen(key)}
        >
          {(entry) => (
            <button
              key={entry.key}
              type="button"
              className="row"
              data-devbar="data-entry"
              aria-current={entry === selected}
              onClick={() => setChosen(entry.key)}
            >
              <span className="two-lines">
                <strong>{entry.name}</strong>
                <span>
                  <Prose text={entry.description} />
                </span>
              </span>
            </button>
          )}
        </LongList>
      </div>
      <div className="column">
        {error && (
          <div className="data-note">
            {isLocked ? (
              <LockedData onUnlock={refresh} />
            ) : (
              <p className="hint">
                {error.problem === 'rejected' ? (
                  <Prose text="The server's tables are not shown, because the setting `values` is off." />
                ) : (
                  error.message
                )}
              </p>
            )}
          </div>
        )}
        {details()}
        {hasConsole && host.console && (
          <ModuleConsole scope={selected?.table?.scope ?? MAIN_SCOPE} call={host.console.call} onClose={closeConsole} />
        )}
      </div>
    </div>
  );
}
