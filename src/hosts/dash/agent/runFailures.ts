import type { Agent } from '../../../capture/agent';
import type { Diagnostic } from '../../../diagnostics/diagnostic';
import { listedDiagnostics } from '../../../store/session';
import { isError, traceOfThrown } from '../../../traces/javascript';
import type { CallbackSpec } from '../renderer/state';
import type { DeferredCode } from './logEntry';

/** `inputs` are the call's Inputs and State, by `id.prop`. */
export type FailureLister = (
  call: { spec: CallbackSpec; inputs: Record<string, unknown> },
  error: unknown,
  onListed: (entry: Diagnostic) => void,
) => void;

/** Lists what made a call fail. `alreadyListed` tells the watcher of the renderer's own error store to skip it. */
export function listRunFailures(
  agent: Agent,
  prefix: string,
  deferred: Promise<DeferredCode>,
  alreadyListed: WeakSet<object>,
  listAnswer: (response: Response) => void,
): FailureLister {
  const { session, reporter } = agent;

  /**
   * Finds the error of the script that should have defined the function. A second error for the call would add nothing.
   */
  function failedDefinition({ clientside_function: script }: CallbackSpec): Diagnostic | undefined {
    const name = script?.namespace.startsWith('_dashprivate') && `"${script.function_name}"`;
    return name ? listedDiagnostics(session).find(({ facts }) => facts?.inlineScript?.includes(name)) : undefined;
  }

  return ({ spec, inputs }, error, onListed) => {
    if (error instanceof Response) return listAnswer(error);
    if (isError(error)) alreadyListed.add(error);
    const callback = { id: spec.output };
    const isWiring = error instanceof ReferenceError && /^(A nonexistent|Multiple) object/.test(error.message);
    if (spec.clientside_function || isWiring) {
      reporter.claim(error);
      // Dash Pages sets the title from its router's result, so this failure is only a consequence of the router's.
      if (spec.output.startsWith('_pages_dummy.')) return;
      const facts = { emptyInputs: Object.keys(inputs).filter((prop) => inputs[prop] == null) };
      const entry =
        failedDefinition(spec) ?? reporter.thrown(error, { kind: isWiring ? 'wiring' : 'callback', callback, facts });
      if (entry) onListed(entry);
      return;
    }
    reporter.claim(error);
    const trace = traceOfThrown(error);
    void deferred.then(({ listUnansweredCall }) => listUnansweredCall(agent, prefix, spec.output, trace, onListed));
  };
}
