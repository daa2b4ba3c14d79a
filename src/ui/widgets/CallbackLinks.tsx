import { useState } from 'react';
import type { Callback } from '../../model/callbacks';
import { showCallback } from '../../store/session';
import { useBar } from '../barContext';

const FIRST_LINKS = 12;

export function CallbackLinks({ callbacks }: { callbacks: readonly Callback[] }) {
  const { session } = useBar();
  const [shown, setShown] = useState(FIRST_LINKS);
  return (
    <span className="links">
      {callbacks.slice(0, shown).map(({ id, name }) => (
        <button key={id} type="button" className="link" onClick={() => showCallback(session, id)}>
          {name}
        </button>
      ))}
      {callbacks.length > shown && (
        <button type="button" className="link" onClick={() => setShown(shown + 100)}>
          {callbacks.length - shown} more…
        </button>
      )}
    </span>
  );
}
