import type { Agent } from '../../../capture/agent';
import type { Fault } from '../../../diagnostics/fault';
import type { ErrorEntry } from '../../../store/errorList';
import { traceOfAnswer } from '../../../traces/answers';
import { isError, traceOfThrown } from '../../../traces/javascript';
import type { CallbackSpec } from '../renderer/state';
import { CALLBACK_ROUTE } from './dashRequests';

/** `inputs` are the call's Inputs and State, by `id.prop`. */
export type FailureLister = (
  call: { spec: CallbackSpec; inputs: Record<string, unknown> },
  error: unknown,
  onListed: (entry: ErrorEntry) => void,
) => void;

/** Lists what made a call fail. `alreadyListed` tells the watcher of the renderer's own error store to skip it. */
export function listRunFailures(
  agent: Agent,
  prefix: string,
  alreadyListed: WeakSet<object>,
  listAnswer: (response: Response) => void,
): FailureLister {
  const { session, reporter, serverFaults, restarts } = agent;

  /** A server that is down or restarting is one status in the bar, not a row for each callback. */
  async function isServerUp(): Promise<boolean> {
    const before = restarts.get();
    const wasUp = session.connection.get().state !== 'lost' && (before?.state ?? 'started') === 'started';
    if (!wasUp || !(await agent.catchUp())) return false;
    return restarts.get() === before || !!restarts.get()?.isPast;
  }

  /** A redirect to another site, such as a login service, fails a request just as a dead server does. */
  async function isRedirected(): Promise<boolean> {
    const answer = agent.fetch(prefix + CALLBACK_ROUTE, { method: 'HEAD', redirect: 'manual' });
    return (await answer.catch(() => undefined))?.type === 'opaqueredirect';
  }

  /** The error of the script that should have defined the function. That it cannot be called is no news. */
  function failedDefinition({ clientside_function: script }: CallbackSpec): ErrorEntry | undefined {
    const name = script?.namespace.startsWith('_dashprivate') && `"${script.function_name}"`;
    return name ? session.errors.now().find(({ fault }) => fault.facts?.inlineScript?.includes(name)) : undefined;
  }

  return ({ spec, inputs }, error, onListed) => {
    if (error instanceof Response) return listAnswer(error);
    if (isError(error)) alreadyListed.add(error);
    const callback = { id: spec.output };
    const isWiring = error instanceof ReferenceError && /^(A nonexistent|Multiple) object/.test(error.message);
    if (spec.clientside_function || isWiring) {
      reporter.claim(error);
      // Dash Pages sets the page's title from its router's result, so this only follows the router's failure.
      if (spec.output.startsWith('_pages_dummy.')) return;
      const facts = { emptyInputs: Object.keys(inputs).filter((prop) => inputs[prop] == null) };
      const entry =
        failedDefinition(spec) ?? reporter.thrown(error, { kind: isWiring ? 'wiring' : 'callback', callback, facts });
      if (entry) onListed(entry);
      return;
    }
    reporter.claim(error);
    // A websocket's error has only a message; the server's account of it is better.
    const trace = { ...traceOfThrown(error), frames: [] };
    const fault: Fault = { kind: 'callback', origin: 'server', severity: 'error', trace, callback };
    const list = (found: Fault) =>
      serverFaults.sighted({ keys: [`callback ${spec.output}`], fallback: async () => found, onListed });
    async function listNoAnswer() {
      const [isUp, isSentAway] = await Promise.all([isServerUp(), isRedirected()]);
      const request = { method: 'POST', url: prefix + CALLBACK_ROUTE, status: 0, redirectedTo: 'another site' };
      if (isSentAway) await list({ ...fault, request, trace: traceOfAnswer(request) });
      else if (isUp) await list(fault);
    }
    void (trace.message.includes('the server did not respond') ? listNoAnswer() : list(fault));
  };
}
