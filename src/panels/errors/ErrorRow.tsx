import { memo } from 'react';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { titleOf } from '../../diagnostics/trace';
import { showError } from '../../store/session';
import { useBar } from '../../ui/barContext';
import { useSubtitle } from '../../ui/useSubtitle';
import { Icon } from '../../ui/widgets/Icon';

export const ErrorRow = memo(function ErrorRow({ entry, isSelected }: { entry: Diagnostic; isSelected: boolean }) {
  const { session } = useBar();
  const { severity, trace } = entry.captured;
  return (
    <button
      type="button"
      className="row error-row"
      data-devbar="error"
      data-severity={severity}
      aria-current={isSelected}
      tabIndex={-1}
      onClick={() => showError(session, entry.id)}
    >
      {entry.isResolved ? <Icon name="check" className="muted" /> : <Icon name={severity} className={severity} />}
      <span className="visually-hidden">{severity === 'warning' && 'Warning: '}</span>
      <span className="two-lines">
        <strong>{titleOf(trace)}</strong>
        <span>{useSubtitle(entry)}</span>
      </span>
      {entry.isResolved && (
        <span className="badge" title="The same call, or the same component, has worked since.">
          works now
        </span>
      )}
      {entry.count > 1 && <span className="badge">×{entry.count}</span>}
    </button>
  );
});
