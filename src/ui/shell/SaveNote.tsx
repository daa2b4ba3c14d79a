import { useEffect, useState } from 'react';
import { Prose } from '../widgets/Prose';
import { useReloadStatus } from './Status';

const SHOWN_MS = 4000;

/** Briefly shows the result of a save while the bar is closed. */
export function SaveNote() {
  const { note, state, updatedAt = 0 } = useReloadStatus() ?? {};
  const [expired, setExpired] = useState(() => (Date.now() - updatedAt > SHOWN_MS ? updatedAt : undefined));
  useEffect(() => {
    const timer = setTimeout(() => setExpired(updatedAt), SHOWN_MS - Math.max(Date.now() - updatedAt, 0));
    return () => clearTimeout(timer);
  }, [updatedAt]);
  const isRecent = state === 'updating' || (state !== 'failed' && expired !== updatedAt);
  if (!note || !isRecent) return null;
  return (
    <p className="save-note">
      <Prose text={note} />
    </p>
  );
}
