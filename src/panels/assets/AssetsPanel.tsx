import { useState } from 'react';
import type { AssetReport } from '../../model/assets';
import { EmptyState } from '../../ui/widgets/EmptyState';
import { ExplanationView } from '../../ui/widgets/ExplanationView';
import { Facts } from '../../ui/widgets/Facts';
import { SearchBox } from '../../ui/widgets/SearchBox';
import { formatBytes, formatClock } from '../../utils/format';
import { plural } from '../../utils/plural';
import { AssetRow } from './AssetRow';
import { useAssetReport } from './useAssetReport';

function summarise({ assets, lastChange }: AssetReport): string {
  const count = (wanted: string) => assets.filter(({ status }) => status === wanted).length;
  const how = lastChange?.isSwap ? 'Last hot swap' : 'Last change, which reloaded the page';
  return [
    `${plural(count('loaded'), 'file')} loaded, ${formatBytes(assets.reduce((sum, { bytes = 0 }) => sum + bytes, 0))}`,
    ...['failed', 'crashed', 'deleted', 'left out'].map((status) => count(status) && `${count(status)} ${status}`),
    lastChange && `${how}: ${lastChange.name} at ${formatClock(lastChange.time)}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

export default function AssetsPanel() {
  const [search, setSearch] = useState('');
  const [showsLibraries, setShowsLibraries] = useState(true);
  const report = useAssetReport();
  if (!report) return <EmptyState title="Loading…" />;

  const rows = report.assets.flatMap((asset, index) => {
    const matches = `${asset.name} ${asset.origin} ${asset.kind} ${asset.status}`
      .toLowerCase()
      .includes(search.trim().toLowerCase());
    return matches && (showsLibraries || !asset.isLibrary) ? (
      <AssetRow key={index} asset={asset} position={index + 1} />
    ) : (
      []
    );
  });

  return (
    <div className="column">
      <div className="toolbar">
        <SearchBox label="Search the files" value={search} onChange={setSearch} />
        <label>
          <input type="checkbox" checked={showsLibraries} onChange={() => setShowsLibraries(!showsLibraries)} />
          Libraries
        </label>
        <span className="muted grow">{summarise(report)}</span>
      </div>
      <section className="table-frame assets" aria-label="The page's files" tabIndex={0}>
        {report.notes.map((note) => (
          <ExplanationView key={note.cause} explanation={note} />
        ))}
        {rows.length ? (
          <table className="table">
            <thead>
              <tr>
                <th scope="col">Order</th>
                <th scope="col">File</th>
                <th scope="col" className="asset-extra">
                  Kind
                </th>
                <th scope="col">From</th>
                <th scope="col">Status</th>
                <th scope="col" className="asset-figure">
                  Size
                </th>
                <th scope="col" className="asset-figure asset-extra">
                  Time
                </th>
                <th scope="col" className="asset-extra" title="Changes with the file, so that no stale copy is used">
                  Stamp
                </th>
              </tr>
            </thead>
            <tbody>{rows}</tbody>
          </table>
        ) : (
          <EmptyState title={search ? 'No file matches' : 'No files of your own'}>
            {!search && <p>Dash adds each stylesheet and script in the app's assets folder to the page.</p>}
          </EmptyState>
        )}
        {report.metas.length > 0 && (
          <div className="stack">
            <h3>Meta tags</h3>
            {report.metas.map(({ name, content }, index) => (
              <Facts key={index} facts={{ [name]: content || '–' }} />
            ))}
          </div>
        )}
      </section>
    </div>
  );
}
