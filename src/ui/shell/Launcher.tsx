import { useState } from 'react';
import { plural } from '../../model/plural';
import { update } from '../../model/source';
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
  const { entries } = useSource(session.errors);
  const [newestAtClosing] = useState(entries[0]?.turn ?? 0);

  /** The user opens the bar to see what has happened since it was closed, or else to go on where they were. */
  function open() {
    const [newest] = entries;
    update(session.view, newest && newest.turn > newestAtClosing ? { open: true, error: newest.id } : { open: true });
  }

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
        onClick={open}
        tabIndex={0}
      >
        <Icon name={isLost ? 'offline' : 'logo'} />
        {errors > 0 && <span className="badge error">{errors}</span>}
        {warnings > 0 && <span className="badge warning">{warnings}</span>}
      </button>
    </div>
  );
}
