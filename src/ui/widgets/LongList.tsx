import { type KeyboardEvent, type ReactElement, useEffect, useRef } from 'react';
import type { VirtualizerHandle } from 'virtua';
import { onDemand } from '../onDemand';

/** Up to this many rows are all in the DOM, as the page contract promises. */
const PLAIN_ROWS = 100;
/** How many rows of a longer list are rendered while the virtualizer is loading, or if it fails to load. */
const FIRST_ROWS = 50;
const UNAIDED_ROWS = 1000;

const useVirtualizer = onDemand(() => import('./virtualizer'));

interface LongListProps<T> {
  label: string;
  items: readonly T[];
  selected: number;
  /** Names the selected item, for a list whose rows shift by themselves: the view then moves only for a new selection. */
  selectedKey?: string | number;
  onSelect(item: T): void;
  onKeyDown?(event: KeyboardEvent): void;
  /** A row with a `key`, and `aria-current` when it is the selected one. */
  children(item: T, index: number): ReactElement;
}

/** A scrolling list that follows the arrow keys and draws only what is in view once it is long. */
export function LongList<T>({ label, items, selected, selectedKey, onSelect, onKeyDown, children }: LongListProps<T>) {
  const scroller = useRef<HTMLElement>(null);
  const virtual = useRef<VirtualizerHandle>(null);
  const isLong = items.length > PLAIN_ROWS;
  const { code, obstacle } = useVirtualizer(isLong);
  const Virtualizer = isLong ? code?.Virtualizer : undefined;
  const plainRows = isLong && !obstacle ? FIRST_ROWS : UNAIDED_ROWS;

  // biome-ignore lint/correctness/useExhaustiveDependencies: with a key, a change of position alone does not scroll
  useEffect(() => {
    if (selected < 0) return;
    if (Virtualizer) virtual.current?.scrollToIndex(selected, { align: 'nearest' });
    else scroller.current?.children[selected]?.scrollIntoView({ block: 'nearest' });
  }, [selectedKey ?? selected, Virtualizer]);

  function moveSelection(event: KeyboardEvent) {
    const index = { ArrowDown: selected + 1, ArrowUp: selected - 1, Home: 0, End: items.length - 1 }[event.key];
    if (index === undefined) return onKeyDown?.(event);
    event.preventDefault();
    scroller.current?.focus(); // a row may leave the DOM; the list stays
    const item = items[index];
    if (item !== undefined) onSelect(item);
  }

  return (
    <section className="long-list" aria-label={label} tabIndex={0} ref={scroller} onKeyDown={moveSelection}>
      {Virtualizer ? (
        <Virtualizer data={items} ref={virtual}>
          {children}
        </Virtualizer>
      ) : (
        items.slice(0, plainRows).map(children)
      )}
    </section>
  );
}
