/** A framework sends a loader's error to the page, where its own error screen logs it again. One failure is one row. */

import type { DiagnosticDraft } from '../../../diagnostics/diagnostic';
import { listedDiagnostics, removeDiagnostics, type Session } from '../../../store/session';

/** React Router's error screen holds a script. */
const isOfErrorScreen = ({ trace, facts }: DiagnosticDraft) =>
  trace.message.startsWith('Encountered a script tag') && (facts?.render?.element?.library ?? true);

function isEcho({ origin, trace }: DiagnosticDraft, { trace: original }: DiagnosticDraft): boolean {
  const isThrownHere = trace.frames.some(({ path, library }) => !library && path?.startsWith(location.origin));
  return origin === 'browser' && !isThrownHere && trace.message === original.message;
}

/** Returns its undo. */
export function dropFrameworkEchoes(session: Session): () => void {
  return session.diagnostics.subscribe(() => {
    const faults = listedDiagnostics(session).map(({ captured }) => captured);
    const ofServer = faults.filter(({ origin }) => origin === 'server');
    const dropped = faults.filter((fault) => isOfErrorScreen(fault) || ofServer.some((one) => isEcho(fault, one)));
    if (dropped.length) removeDiagnostics(session, ({ captured }) => dropped.includes(captured));
  });
}
