import { contained, type Session } from '../store/session';
import { frameAt, isError, traceOfThrown } from '../traces/javascript';
import type { Reporter } from './reporter';

/**
 * Development React 16 to 18 replays a failing render inside a fake DOM event, with a new error object
 * each time. It then hands the real error to a boundary or throws it again, so the replays say nothing.
 */
function isReactReplay(): boolean {
  return new Error().stack?.includes('invokeGuardedCallback') ?? false;
}

/** Lists an `error` or `unhandledrejection` event of the window. */
export function listWindowError(reporter: Reporter, event: Event): void {
  if (event.type === 'unhandledrejection')
    reporter.thrown((event as PromiseRejectionEvent).reason, { kind: 'rejection' });
  if (!(event instanceof ErrorEvent) || isReactReplay()) return;
  const { error, message, filename, lineno, colno } = event;
  // A script from another origin, and the browser's own notices, give a message and no value.
  const hasValue = error != null || /\b(null|undefined)$/.test(message);
  const trace = hasValue ? traceOfThrown(error) : { type: 'Error', message, frames: [] };
  if (!trace.frames.length && filename) trace.frames = [frameAt(filename, lineno, colno)];
  // The start of an inline script is enough to tell which script it is.
  const facts = { inlineScript: document.currentScript?.textContent?.slice(0, 500) || undefined };
  reporter.unlessClaimed(error, (order) => {
    if (isError(error)) reporter.claim(error);
    reporter.add({ kind: 'uncaught', origin: 'browser', severity: 'error', trace, facts }, order);
  });
}

export function captureWindowErrors(session: Session, reporter: Reporter): () => void {
  const onEvent = contained(session, (event: Event) => listWindowError(reporter, event));
  window.addEventListener('error', onEvent, true);
  window.addEventListener('unhandledrejection', onEvent);
  return () => {
    window.removeEventListener('error', onEvent, true);
    window.removeEventListener('unhandledrejection', onEvent);
  };
}
