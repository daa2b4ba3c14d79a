import type { Endpoint } from '../capture/endpoint';
import type { Diagnose } from '../diagnostics/diagnose';
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { Offer } from '../model/capabilities';
import type { Selection } from '../model/selection';
import { listedDiagnostics, type Session } from '../store/session';
import type { Source } from '../utils/signal';

/** What the check and a coding agent can read: the same session and capabilities as a panel. */
export interface Reading {
  session: Session;
  host(): Offer;
  diagnose: Diagnose;
  sourceRoots: Record<string, unknown>;
  fetch: typeof fetch;
  selection: Source<Selection | undefined>;
  endpoint?: Endpoint;
  /** Resolves once everything that the server has sent so far has arrived. */
  catchUp?(): Promise<unknown>;
}

/** The listed diagnostics, oldest first, each with its diagnosis. */
export async function explainedErrors({ session, diagnose, catchUp }: Reading): Promise<Diagnostic[]> {
  await catchUp?.();
  // Explaining a warning may show that its rule is silenced, so the list is read again afterwards.
  for (const diagnostic of listedDiagnostics(session)) await diagnose(diagnostic);
  return Promise.all(listedDiagnostics(session).reverse().map(diagnose));
}
