/** Shares the pause with the server, which holds saves meanwhile and tells the other tabs. */
import type { PauseAction } from '../../../../protocol/edits';
import type { Endpoint } from '../../../capture/endpoint';
import { tryCall } from '../../../protocol/client';
import type { Store } from '../../../store/store';

const RENEW_MS = 20_000;

/**
 * Every page that knows of the pause renews it, so it ends when the last one closes. Without an endpoint, the pause
 * applies only to this page.
 */
export function sharePause(
  endpoint: Endpoint | undefined,
  { isPaused, dispatch }: Store,
): (action: PauseAction) => void {
  const page = Math.random().toString(36).slice(2);
  let renewal: ReturnType<typeof setInterval> | undefined;
  let sending: Promise<unknown> = Promise.resolve();

  /** The requests go out one by one, so that a resume cannot overtake its pause. */
  function tell(action: PauseAction) {
    const sent = sending.then(() => tryCall(endpoint, 'POST pause', { page, action }));
    sending = sent;
    void sent.then(({ answer }) => {
      if (action === 'renew' && sent === sending && answer?.paused === false)
        dispatch({ type: 'saves/paused', isPaused: false });
    });
  }

  const leave = () => void tryCall(endpoint, 'POST pause', { page, action: 'leave' });

  function keepRenewing() {
    clearInterval(renewal);
    removeEventListener('pagehide', leave);
    if (!isPaused.get()) return;
    tell('renew');
    renewal = setInterval(tell, RENEW_MS, 'renew');
    addEventListener('pagehide', leave);
  }

  isPaused.subscribe(keepRenewing);
  keepRenewing();
  return tell;
}
