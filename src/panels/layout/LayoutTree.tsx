import type { KeyboardEvent } from 'react';
import type { LayoutNode } from '../../model/layout';
import { maskValue } from '../../secrets/secrets';
import { useBar, useSource } from '../../ui/barContext';
import { Icon } from '../../ui/widgets/Icon';
import { LongList } from '../../ui/widgets/LongList';
import { crashKeyOf } from './crashKey';
import { type TreeRow, textOf } from './treeRows';

const INDENT = 12;
const MAX_INDENT_LEVELS = 20;

interface LayoutTreeProps {
  rows: TreeRow[];
  selected?: string;
  onSelect(node: LayoutNode): void;
  onToggle(node: LayoutNode, isOpen: boolean): void;
  onHover(node: LayoutNode | undefined): void;
}

export function LayoutTree({ rows, selected, onSelect, onToggle, onHover }: LayoutTreeProps) {
  const { session, host } = useBar();
  useSource(session.diagnostics); // a new error may mean a new red box
  const index = rows.findIndex(({ node }) => node.key === selected);

  function onKeyDown({ key }: KeyboardEvent) {
    const node = rows[index]?.node;
    if (node && (key === 'ArrowRight' || key === 'ArrowLeft')) onToggle(node, key === 'ArrowRight');
  }

  return (
    <LongList
      label="Components"
      items={rows}
      selected={index}
      onSelect={({ node }) => onSelect(node)}
      onKeyDown={onKeyDown}
    >
      {({ node, depth, isOpen }) => (
        <button
          key={node.key}
          type="button"
          className="row tree-row"
          style={{ paddingLeft: 4 + Math.min(depth, MAX_INDENT_LEVELS) * INDENT }}
          aria-current={node.key === selected}
          aria-expanded={node.children?.length ? isOpen : undefined}
          tabIndex={-1}
          onClick={({ target }) => {
            const isOnArrow = (target as Element).closest('.icon') !== null;
            if (isOnArrow || node.key === selected) onToggle(node, !isOpen);
            if (!isOnArrow) onSelect(node);
          }}
          onPointerEnter={() => onHover(node)}
          onPointerLeave={() => onHover(undefined)}
        >
          <Icon name="chevron" />
          <span className="grow">
            {node.slot && <span className="muted">{node.slot}: </span>}
            <span className="token keyword">{node.type}</span>
            {node.id && <span className="token function"> #{node.id}</span>}{' '}
            <span className="muted">{maskValue(session.secrets, textOf(node))}</span>
          </span>
          {crashKeyOf(host, node) && <span className="badge error">crashed</span>}
        </button>
      )}
    </LongList>
  );
}
