/** Shares the pause with the server, which holds saves meanwhile and tells the other tabs. */
import type { Endpoint } from '../../../capture/endpoint';
import { asRecord } from '../../../utils/json';
import type { Signal } from '../../../utils/signal';

const RENEW_MS = 20_000;

export type PauseAction = 'pause' | 'resume' | 'renew' | 'leave' | 'let-through';

/** Every page that knows of the pause renews it, so it ends with the last of them. Without an endpoint it is this page's alone. */
export function sharePause(endpoint: Endpoint | undefined, isPaused: Signal<boolean>): (action: PauseAction) => void {
  const page = Math.random().toString(36).slice(2);
  let renewal: ReturnType<typeof setInterval> | undefined;
  let sending: Promise<unknown> = Promise.resolve();

  /** The requests go out one by one, so that a resume cannot overtake its pause. */
  function tell(action: PauseAction) {
    sending = sending.then(() => endpoint?.json('pause', { page, action })).catch(() => undefined);
    const sent = sending;
    void sent.then((answer) => {
      if (action === 'renew' && sent === sending && asRecord(answer).paused === false) isPaused.set(false);
    });
  }

  const leave = () => void endpoint?.request('pause', { page, action: 'leave' }).catch(() => {});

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
