import type { Agent } from '../../../capture/agent';
import type { Diagnostic, DiagnosticDraft } from '../../../diagnostics/diagnostic';
import type { Trace } from '../../../diagnostics/trace';
import { traceOfAnswer } from '../../../traces/answers';
import { CALLBACK_ROUTE } from './dashRequests';

/** Lists the failure of a server's callback for which the browser has no HTTP response to read. */
export function listUnansweredCall(
  agent: Agent,
  prefix: string,
  id: string,
  thrown: Trace,
  onListed: (entry: Diagnostic) => void,
): void {
  const { session, listBrowserFailure } = agent;

  /** Checks the server, since one that is down or restarting should be one status, not an error for each callback. */
  async function isServerUp(): Promise<boolean> {
    const before = session.state.restart;
    const wasUp = session.connection.get().state !== 'lost' && (before?.state ?? 'started') === 'started';
    if (!wasUp || !(await agent.catchUp())) return false;
    return session.state.restart === before || !!session.state.restart?.isPast;
  }

  /** A redirect to another site, such as a login service, fails a request just as a dead server does. */
  async function isRedirected(): Promise<boolean> {
    const answer = agent.fetch(prefix + CALLBACK_ROUTE, { method: 'HEAD', redirect: 'manual' });
    return (await answer.catch(() => undefined))?.type === 'opaqueredirect';
  }

  // A websocket error has only a message, so the server's report of it is preferred.
  const trace = { ...thrown, frames: [] };
  const fault: DiagnosticDraft = { kind: 'callback', origin: 'server', severity: 'error', trace, callback: { id } };
  const list = (found: DiagnosticDraft) =>
    listBrowserFailure({ keys: [`callback ${id}`], fallback: async () => found, onListed });
  async function listNoAnswer() {
    const [isUp, isSentAway] = await Promise.all([isServerUp(), isRedirected()]);
    const request = { method: 'POST', url: prefix + CALLBACK_ROUTE, status: 0, redirectedTo: 'another site' };
    if (isSentAway) await list({ ...fault, request, trace: traceOfAnswer(request) });
    else if (isUp) await list(fault);
  }
  void (trace.message.includes('the server did not respond') ? listNoAnswer() : list(fault));
}
