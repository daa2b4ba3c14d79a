import type { DiagnosticDraft } from './diagnostic';

const FIREFOX_READ = /^can't access property (?:"(?<name>.*?)"|(?<index>\d+))(?:, .* is| of) (?<blank>undefined|null)$/;

/**
 * Rewrites an error in Chromium's wording. Each browser words the same error differently, and rules expect Chromium's.
 */
export function inChromiumWords(fault: DiagnosticDraft): DiagnosticDraft {
  const { name, index, blank } = FIREFOX_READ.exec(fault.trace.message)?.groups ?? {};
  if (!blank || fault.origin !== 'browser') return fault;
  const message = `Cannot read properties of ${blank} (reading '${name ?? index}')`;
  return { ...fault, trace: { ...fault.trace, message } };
}
