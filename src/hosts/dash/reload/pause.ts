import type { Endpoint } from '../../../capture/endpoint';

const RENEW_MS = 20_000;

/** Has the server hold saves for as long as this page is paused and open. `once` lets the waiting ones through. */
export function holdSaves(endpoint: Endpoint | undefined): (paused: boolean, once?: boolean) => void {
  const page = Math.random().toString(36).slice(2);
  let renewal: ReturnType<typeof setInterval> | undefined;
  const release = () => tell(false);

  function tell(paused: boolean, once?: boolean) {
    clearInterval(renewal);
    renewal = paused ? setInterval(() => tell(true), RENEW_MS) : undefined;
    if (paused) addEventListener('pagehide', release);
    else removeEventListener('pagehide', release);
    endpoint?.request('pause', { page, paused, once }).catch(() => {});
  }

  return tell;
}
