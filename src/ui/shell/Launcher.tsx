import type { Ref } from 'react';
import { plural } from '../../model/plural';
import { useBar, useSource } from '../barContext';
import { useErrorCounts } from '../errorCounts';
import { Icon } from '../widgets/Icon';
import { SaveNote } from './SaveNote';
import { Toast } from './Toast';

/** All that shows while the bar is closed. */
export function Launcher({ onOpen, focusRef }: { onOpen(): void; focusRef: Ref<HTMLButtonElement> }) {
  const { session, preferences, panels } = useBar();
  const { corner } = useSource(preferences);
  const isLost = useSource(session.connection).state === 'lost';
  const { errors, warnings } = useErrorCounts();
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
        {panels.some(({ listsErrors }) => listsErrors) && <Toast />}
        <SaveNote />
      </div>
      <button
        type="button"
        className="launcher-button"
        aria-label={summary}
        title={summary}
        onClick={onOpen}
        ref={focusRef}
      >
        <Icon name={isLost ? 'offline' : 'logo'} />
        {errors > 0 && <span className="badge error">{errors}</span>}
        {warnings > 0 && <span className="badge warning">{warnings}</span>}
      </button>
    </div>
  );
}
