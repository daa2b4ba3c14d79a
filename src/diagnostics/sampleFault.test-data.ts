import type { DiagnosticDraft } from './diagnostic';

export function sampleFault(message: string, changes: Partial<DiagnosticDraft> = {}): DiagnosticDraft {
  return {
    kind: 'callback',
    origin: 'server',
    severity: 'error',
    trace: { type: 'KeyError', message, frames: [] },
    ...changes,
  };
}
