import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { elementsOfNode } from '../../model/capabilities';
import { type LayoutNode, lineage } from '../../model/layout';
import { maskedJson } from '../../secrets/secrets';
import { useBar, useSource } from '../../ui/barContext';
import { useIsShown } from '../../ui/visibility';
import { CopyButton } from '../../ui/widgets/CopyButton';
import { EmptyState } from '../../ui/widgets/EmptyState';
import { IconButton } from '../../ui/widgets/Icon';
import { SearchBox } from '../../ui/widgets/SearchBox';
import { useOutline } from '../../ui/widgets/useOutline';
import { useSelectedNode } from '../../ui/widgets/useSelectedNode';
import { useSettled } from '../../ui/widgets/useSettled';
import { LayoutTree } from './LayoutTree';
import { NodeDetails } from './NodeDetails';
import { searchRows, treeRows } from './treeRows';

/** `switcher` is the panel's choice of view, which shares the toolbar. */
export function ComponentsView({ roots, switcher }: { roots: readonly LayoutNode[]; switcher: ReactNode }) {
  const { session, host, selection, pointingFor } = useBar();
  const [typed, setSearch] = useState('');
  const search = useSettled(typed);
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map());
  const chosen = useSource(selection);
  const [node, select] = useSelectedNode(roots);
  const selected = chosen?.key === undefined ? roots[0] : node;
  const [hovered, setHovered] = useState<LayoutNode>();
  const rows = useMemo(
    () => (search ? searchRows(roots, search) : treeRows(roots, toggled, selected?.key)),
    [roots, search, toggled, selected?.key],
  );
  useOutline(hovered?.key, () => (hovered ? elementsOfNode(host, hovered) : []));

  // The ancestors of a new selection are expanded, so that it is visible when a search ends or after the user has pointed.
  const [revealed, setRevealed] = useState<unknown>();
  if (chosen && chosen !== revealed && node) {
    setRevealed(chosen);
    setToggled(
      new Map([
        ...toggled,
        ...lineage(roots, node.key)
          .slice(0, -1)
          .map(({ key }) => [key, true] as const),
      ]),
    );
    if (chosen.element) setSearch('');
  }

  const isShown = useIsShown();
  const isPicking = useSource(pointingFor) === 'layout' && isShown;
  useEffect(
    () => (isShown ? () => void (pointingFor.get() === 'layout' && pointingFor.set(undefined)) : undefined),
    [isShown, pointingFor],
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
            onClick={() => pointingFor.set(isPicking ? undefined : 'layout')}
          />
        )}
        <span className="grow" />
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
