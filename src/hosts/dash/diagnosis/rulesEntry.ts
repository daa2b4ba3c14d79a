import type { Capabilities } from '../../../model/capabilities';
import { addNotice } from '../../../store/session';
import { watchForSilentMistakes } from './checks';
import type { DashContext } from './context';
import { explainFault } from './explain';

export function startDiagnosis(context: DashContext): Capabilities['diagnosis'] & { check(): Promise<void> } {
  const onFailure = (rule: string, error: unknown) =>
    addNotice(context.agent.session, `The dev bar's rule ${rule} failed, and may have missed something: ${error}`);
  const check = watchForSilentMistakes(context, onFailure);
  return { check, explain: (fault) => explainFault(fault, context, onFailure) };
}
