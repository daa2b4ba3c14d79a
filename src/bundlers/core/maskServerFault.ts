import type { DiagnosticDraft } from '../../diagnostics/diagnostic';
import { maskFault, maskSources } from '../../diagnostics/maskedFaults';
import { maskPatterns } from '../../secrets/secretPatterns';

/** A fault is masked before it leaves the process, since not every reader of the log is a page. */
export function maskServerFault<Given extends Pick<DiagnosticDraft, 'trace'>>(fault: Given): Given {
  return maskFault({ ...fault, trace: maskSources(fault.trace, maskPatterns) }, maskPatterns);
}
