import type { FailedRequest } from '../diagnostics/diagnostic';
import type { Trace } from '../diagnostics/trace';

/** Builds a trace for a response whose body does not describe the failure. */
export function traceOfAnswer({ method, url, status, redirectedTo }: FailedRequest): Trace {
  if (redirectedTo) return { type: '', message: `The request was redirected to ${redirectedTo}`, frames: [] };
  if (status === 200) return { type: '', message: `${method} ${url} got an answer that is not its result`, frames: [] };
  return { type: `HTTP ${status}`, message: `${method} ${url}`, frames: [] };
}
