import { type ReactNode, useMemo, useState } from 'react';
import { elementsOfNode } from '../../model/capabilities';
import { type LayoutNode, lineage } from '../../model/layout';
import { maskedJson } from '../../secrets/secrets';
import { useBar } from '../../ui/barContext';
import { CopyButton } from '../../ui/widgets/CopyButton';
import { EmptyState } from '../../ui/widgets/EmptyState';
import { IconButton } from '../../ui/widgets/Icon';
import { SearchBox } from '../../ui/widgets/SearchBox';
import { useOutline } from '../../ui/widgets/useOutline';
import { useSettled } from '../../ui/widgets/useSettled';
import { LayoutTree } from './LayoutTree';
import { NodeDetails } from './NodeDetails';
import { searchRows, treeRows } from './treeRows';
import { usePicker } from './usePicker';
import { useSelectedNode } from './useSelectedNode';

/** `switcher` is the panel's choice of view, which shares the toolbar. */
export function ComponentsView({ roots, switcher }: { roots: readonly LayoutNode[]; switcher: ReactNode }) {
  const { session, host } = useBar();
  const [typed, setSearch] = useState('');
  const search = useSettled(typed);
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [selected, setSelectedKey] = useSelectedNode(roots);
  const [hovered, setHovered] = useState<LayoutNode>();
  const rows = useMemo(
    () => (search ? searchRows(roots, search) : treeRows(roots, toggled, selected?.key)),
    [roots, search, toggled, selected?.key],
  );
  useOutline(hovered?.key, () => (hovered ? elementsOfNode(host, hovered) : []));

  /** Selects a node and expands its ancestors, so that it is still visible when the search ends. */
  function select(key: string) {
    const ancestors = lineage(roots, key).slice(0, -1);
    setToggled(new Map([...toggled, ...ancestors.map((node) => [node.key, true] as const)]));
    setSelectedKey(key);
  }

  const nodeAt = (element?: Element) => element && lineage(roots, host.inspector?.keyAt(element) ?? '').at(-1);
  const [isPicking, togglePicking] = usePicker(
    (element) => setHovered(nodeAt(element)),
    (element) => {
      const node = nodeAt(element);
      if (node) select(node.key);
      setSearch('');
    },
  );

  return (
    <div className="column">
      <div className="toolbar">
        {switcher}
        <SearchBox label="Search components" value={typed} onChange={setSearch} />
        {host.inspector && (
          <IconButton
            icon="target"
            label="Pick an element in the page"
            text="Pick"
            pressed={isPicking}
            onClick={togglePicking}
          />
        )}
        <span className="muted grow">{isPicking && 'Click anything in the app. Escape cancels.'}</span>
        <CopyButton
          label="Copy the layout as JSON"
          text="JSON"
          content={() => maskedJson(session.secrets, host.inspector?.plainData() ?? roots)}
        />
      </div>
      <div className="split">
        <div className="split-list wide">
          {rows.length ? (
            <LayoutTree
              rows={rows}
              selected={selected?.key}
              onSelect={({ key }) => select(key)}
              onToggle={({ key }, isOpen) => setToggled(new Map(toggled).set(key, isOpen))}
              onHover={setHovered}
            />
          ) : (
            <EmptyState title={search ? 'No component matches' : 'No layout'}>
              {!search && <p>The app's components appear here once it has loaded.</p>}
            </EmptyState>
          )}
        </div>
        {selected ? (
          <NodeDetails key={`${selected.type} ${selected.id ?? selected.key}`} node={selected} />
        ) : (
          roots.length > 0 && <EmptyState title="The selected component is no longer on the page" />
        )}
      </div>
    </div>
  );
}
