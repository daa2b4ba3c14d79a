import { maskFault } from '../diagnostics/maskedFaults';
import { maskPatterns } from '../secrets/secretPatterns';
import { fingerprint } from '../store/diagnostics';
import { addDiagnostic, addLogLine, listedDiagnostics, type Session } from '../store/session';

/** Gives the patterns to a session that began without them, and masks what it has gathered meanwhile. */
export function startMaskingPatterns(session: Session): void {
  const { secrets, state, dispatch } = session;
  secrets.maskPatterns = maskPatterns;
  const { lines, dropped } = state.logs;
  dispatch({ type: 'logs/cleared' });
  dispatch({ type: 'logs/dropped', count: dropped });
  for (const line of lines) addLogLine(session, line);
  for (const { id, captured, count, order } of listedDiagnostics(session)) {
    const draft = maskFault(captured, maskPatterns);
    if (fingerprint(draft) === fingerprint(captured)) {
      dispatch({ type: 'diagnostics/revised', id, draft });
      continue;
    }
    // It is listed anew, so that its repeats, which are masked from now on, count in the same row.
    dispatch({ type: 'diagnostics/removed', ids: [id] });
    for (let repeat = 0; repeat < count; repeat++) addDiagnostic(session, draft, order);
  }
}
