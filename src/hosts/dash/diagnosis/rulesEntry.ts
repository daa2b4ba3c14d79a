import type { Capabilities } from '../../../model/capabilities';
import { addNotice } from '../../../store/session';
import { watchForSilentMistakes } from './checks';
import { explainFault } from './explain';
import type { Sources } from './sources';

export function startDiagnosis(sources: Sources): Capabilities['diagnosis'] & { check(): Promise<void> } {
  const onFailure = (rule: string, error: unknown) =>
    addNotice(sources.agent.session, `The dev bar's rule ${rule} failed, and may have missed something: ${error}`);
  const check = watchForSilentMistakes(sources, onFailure);
  return { check, explain: (fault) => explainFault(fault, sources, onFailure) };
}
