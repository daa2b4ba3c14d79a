import type { DiagnosticDraft } from './diagnostic';

const FIREFOX_READ = /^can't access property (?:"(?<name>.*?)"|(?<index>\d+))(?:, .* is| of) (?<blank>undefined|null)$/;

/** Each browser words the same error differently. Rules are written for Chromium's words, and get the fault in those. */
export function inChromiumWords(fault: DiagnosticDraft): DiagnosticDraft {
  const { name, index, blank } = FIREFOX_READ.exec(fault.trace.message)?.groups ?? {};
  if (!blank || fault.origin !== 'browser') return fault;
  const message = `Cannot read properties of ${blank} (reading '${name ?? index}')`;
  return { ...fault, trace: { ...fault.trace, message } };
}
