import type { MouseEvent } from 'react';
import { showError } from '../../store/session';
import { useBar, useSource } from '../../ui/barContext';
import { Icon } from '../../ui/widgets/Icon';
import { plural } from '../../utils/plural';
import type { LogRow } from './foldTracebacks';
import { markMatches } from './markMatches';

interface TracebackSummaryProps {
  row: LogRow;
  search: string;
  isOpen: boolean;
  onToggle(): void;
}

/** Scrolls the lines under a summary into view, as far as the summary itself stays in view. */
function makeRoomBelow(summary: Element, lines: number) {
  const scroller = summary.closest('.react-lazylog');
  if (!scroller) return;
  const [view, { top, bottom, height }] = [scroller.getBoundingClientRect(), summary.getBoundingClientRect()];
  scroller.scrollTop += Math.max(0, Math.min(bottom + lines * height - view.bottom, top - view.top));
}

/** Shows a traceback on one line. It opens its error while that is listed, and can always be unfolded. */
export function TracebackSummary({ row, search, isOpen, onToggle }: TracebackSummaryProps) {
  const { session, panels } = useBar();
  const { listed: entries } = useSource(session.diagnostics);
  const listed = session.state.diagnostics.occurrences.findLast(([name]) => name === row.occurrence)?.[1];
  const hasLink = entries.some(({ id }) => id === listed) && panels.some(({ listsErrors }) => listsErrors);
  const title = markMatches(row.text, search);

  function toggle({ currentTarget }: MouseEvent) {
    onToggle();
    if (!isOpen) requestAnimationFrame(() => makeRoomBelow(currentTarget, row.folded?.length ?? 0));
  }

  return (
    <span className="log-traceback">
      {hasLink ? (
        <button type="button" className="link error" title="Show this error" onClick={() => showError(session, listed)}>
          {title}
        </button>
      ) : (
        <span className="error">{title}</span>
      )}
      <button type="button" className="muted" title="The whole traceback" aria-expanded={isOpen} onClick={toggle}>
        <Icon name="chevron" />
        {plural(row.folded?.length ?? 0, 'line')}
      </button>
    </span>
  );
}
