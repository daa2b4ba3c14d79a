import type { DiagnosticDraft } from '../diagnostics/diagnostic';
import { maskInsight } from '../diagnostics/maskedFaults';
import type { Offer } from '../model/capabilities';
import type { Secrets } from '../secrets/secrets';
import { fingerprint, MAX_ERRORS } from '../store/errorList';

/** Looks up a fault's source and explanation, once, and only when it is shown or copied. */
export type Insights = (fault: DiagnosticDraft) => Promise<DiagnosticDraft>;

const settled = new WeakMap<DiagnosticDraft, DiagnosticDraft>();
/** A repeat is a new fault, and a loop repeats faster than its source is read. */
const latestOfRepeats = new Map<string, DiagnosticDraft>();

function settle(fault: DiagnosticDraft, insight: DiagnosticDraft) {
  settled.set(fault, insight);
  latestOfRepeats.set(fingerprint(fault), insight);
  if (latestOfRepeats.size > MAX_ERRORS) latestOfRepeats.delete(latestOfRepeats.keys().next().value as string);
}

export function createInsights(host: Offer, fetch: typeof window.fetch, secrets: Secrets): Insights {
  const known = new WeakMap<DiagnosticDraft, Promise<DiagnosticDraft>>();

  // Only scripts of the app's own origin: the bar calls no other host.
  async function loadScript(url: string) {
    if (!url.startsWith(`${location.origin}/`)) return undefined;
    const response = await fetch(url).catch(() => undefined);
    // Dash answers an unknown path with its page, and a page's line numbers differ each time it is served.
    const isScript = response?.ok && !response.headers.get('Content-Type')?.includes('html');
    return isScript ? response.text() : undefined;
  }
  // The bar opens without the reader of source maps. It is fetched now, since the server may be down by the first error.
  const resolver = import('../traces/sourceMaps').then(
    ({ createTraceResolver }) => createTraceResolver(loadScript),
    () => undefined,
  );

  async function investigate(fault: DiagnosticDraft): Promise<DiagnosticDraft> {
    const resolved = { ...fault, trace: (await (await resolver)?.(fault.trace)) ?? fault.trace };
    const insight: DiagnosticDraft = (await host.diagnosis?.explain(resolved).catch(() => undefined)) ?? resolved;
    return maskInsight(insight, secrets);
  }

  return (fault) => {
    const insight = known.get(fault) ?? investigate(fault).catch(() => fault);
    if (!known.has(fault)) void insight.then((found) => settle(fault, found));
    known.set(fault, insight);
    return insight;
  };
}

/** For callers that cannot wait: the fault's insight, or else that of its last repeat, or else the fault itself. */
export function knownInsight(insights: Insights, fault: DiagnosticDraft): DiagnosticDraft {
  void insights(fault);
  return settled.get(fault) ?? latestOfRepeats.get(fingerprint(fault)) ?? fault;
}
