import type { Agent } from '../../../capture/agent';
import type { DiagnosticDraft, Severity } from '../../../diagnostics/diagnostic';
import { failedImport } from './importFailures';

/** Lists a script or stylesheet that had an `error` event. A stylesheet that applies all the same counts as loaded. */
export function listResourceFailure(
  { reporter, listBrowserFailure }: Agent,
  element: HTMLScriptElement | HTMLLinkElement,
  url: URL,
): 'loaded' | 'failed' {
  const isOwn = url.origin === location.origin;
  const name = `${isOwn ? '' : url.origin}${url.pathname}`;
  const describe = (severity: Severity, message: string): DiagnosticDraft => ({
    kind: 'resource',
    origin: 'browser',
    severity,
    trace: { type: '', message, frames: [] },
    facts: { resource: url.href },
  });
  const imported = 'sheet' in element && failedImport(element);
  if (imported) {
    reporter.add(describe('warning', `The stylesheet ${name} applies, but it could not import ${imported}`));
    return 'loaded';
  }
  const sheet = `stylesheet ${name}${isOwn ? '' : ', or a file that it imports,'}`;
  const fault = describe('error', `The ${'src' in element ? `script ${name}` : sheet} did not load`);
  // If the server failed while it answered, the server's own report has more detail.
  if (isOwn) void listBrowserFailure({ keys: [`GET ${url.pathname}${url.search}`], fallback: async () => fault });
  else if (url.protocol.startsWith('http')) reporter.add(fault);
  return 'failed';
}
