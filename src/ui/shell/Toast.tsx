import { useEffect, useState } from 'react';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { titleOf } from '../../diagnostics/trace';
import { showError } from '../../store/session';
import { useBar, useSource } from '../barContext';
import { onEscape } from '../escape';
import { useSubtitle } from '../useSubtitle';
import { Icon, IconButton } from '../widgets/Icon';

const TOAST_MS = 6000;

/** The errors that the user has seen in the open bar, or whose toast they have closed. */
const alreadyShown = new WeakMap<object, number>();

export function markShown(session: object, newest: Diagnostic | undefined): void {
  if (newest) alreadyShown.set(session, Math.max(newest.order, alreadyShown.get(session) ?? 0));
}

/** Announces a new error, but not its repeats. */
export function Toast() {
  const { session } = useBar();
  const newest = useSource(session.diagnostics).listed.find(({ severity }) => severity === 'error');
  const [, setClosed] = useState<number>();
  if (!newest || newest.order <= (alreadyShown.get(session) ?? 0)) return null;
  const close = () => {
    markShown(session, newest);
    setClosed(newest.id);
  };
  return <ToastCard key={newest.id} entry={newest} onClose={close} />;
}

function ToastCard({ entry, onClose }: { entry: Diagnostic; onClose(): void }) {
  const { session } = useBar();
  const subtitle = useSubtitle(entry);
  const [isHovered, setHovered] = useState(false);
  const [isFocused, setFocused] = useState(false);

  // biome-ignore lint/correctness/useExhaustiveDependencies: a repeat must not restart the timer
  useEffect(() => {
    if (isHovered || isFocused) return;
    const timer = setTimeout(onClose, TOAST_MS);
    return () => clearTimeout(timer);
  }, [isHovered, isFocused]);

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the events of its two buttons
    <div
      className="toast"
      onKeyDown={onEscape(onClose)}
      onFocus={() => setFocused(true)}
      onBlur={() => setFocused(false)}
      onPointerEnter={() => setHovered(true)}
      onPointerLeave={() => setHovered(false)}
    >
      <button type="button" className="toast-body" onClick={() => showError(session, entry.id)}>
        <Icon name="error" className="error" />
        <span className="two-lines">
          <strong>{titleOf(entry.captured.trace)}</strong>
          <span>{subtitle}</span>
        </span>
      </button>
      <IconButton icon="close" label="Hide this message" onClick={onClose} />
    </div>
  );
}
