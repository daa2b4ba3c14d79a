import { useEffect, useState } from 'react';
import { plural } from '../../utils/plural';
import { update } from '../../utils/signal';
import { useBar, useSource } from '../barContext';
import { useErrorCounts } from '../errorCounts';
import { Icon } from '../widgets/Icon';
import { OutdatedNotice } from './Outdated';
import { SaveNote } from './SaveNote';
import { Toast } from './Toast';

/** All that shows while the bar is closed. */
export function Launcher() {
  const { session, preferences, panels } = useBar();
  const { corner } = useSource(preferences);
  const isLost = useSource(session.connection).state === 'lost';
  const { errors, warnings } = useErrorCounts();
  const [newest] = useSource(session.errors).entries;
  const [turnAtClosing] = useState(newest?.turn ?? 0);
  const newcomer = newest && newest.turn > turnAtClosing ? newest.id : undefined;

  // The bar opens on what has happened since it was closed, or else where the user left it.
  useEffect(() => {
    if (newcomer !== undefined && !session.view.get().open) update(session.view, { error: newcomer });
  }, [session, newcomer]);

  const summary = [
    'Open the dev bar',
    errors && plural(errors, 'error'),
    warnings && plural(warnings, 'warning'),
    isLost && 'server not reachable',
  ]
    .filter(Boolean)
    .join(', ');
  return (
    <div className="launcher" data-corner={corner}>
      <div role="status">
        <OutdatedNotice />
        {panels.some(({ listsErrors }) => listsErrors) && <Toast />}
        <SaveNote />
      </div>
      <button
        type="button"
        className="launcher-button"
        aria-label={summary}
        title={summary}
        onClick={() => update(session.view, { open: true })}
        tabIndex={0}
      >
        <Icon name={isLost ? 'offline' : 'logo'} />
        {errors > 0 && <span className="badge error">{errors}</span>}
        {warnings > 0 && <span className="badge warning">{warnings}</span>}
      </button>
    </div>
  );
}
