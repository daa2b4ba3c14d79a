import type { Endpoint } from '../capture/endpoint';
import type { DiagnosticDraft } from '../diagnostics/diagnostic';
import type { Offer } from '../model/capabilities';
import type { Session } from '../store/session';

/** What the check and a coding agent read: the same session and capabilities as a panel does. */
export interface Reading {
  session: Session;
  host(): Offer;
  insights(fault: DiagnosticDraft): Promise<DiagnosticDraft>;
  sourceRoots: Record<string, unknown>;
  endpoint?: Endpoint;
  /** Resolves once all that the server has said so far is here. */
  catchUp?(): Promise<unknown>;
}

/** The list's rows, oldest first, each with all that can be found out about it. */
export async function explainedErrors({ session, insights, catchUp }: Reading) {
  await catchUp?.();
  // Explaining a warning may show that its rule is silenced, so the list is read again afterwards.
  for (const { id, fault } of session.errors.now()) {
    const { rule } = await insights(fault);
    if (rule) session.errors.noteRule(id, rule);
  }
  const entries = session.errors.now().reverse();
  return Promise.all(entries.map(async ({ fault, count }) => ({ insight: await insights(fault), count })));
}
