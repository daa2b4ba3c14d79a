import type { Diagnose } from '../diagnostics/diagnose';
import { listedDiagnostics, type Session } from '../store/session';
import type { Source } from '../utils/signal';
import type { Preferences } from './preferences';

/** Hides the warnings of rules that the user or their team has silenced. Returns an undo function. */
export function applySilences(
  session: Session,
  preferences: Source<Preferences>,
  byTeam: readonly string[],
  diagnose: Diagnose,
): () => void {
  let silenced: string[] = [];

  /** A warning that a rule only explains has no rule until it is diagnosed. */
  function findRules() {
    if (!silenced.length) return;
    for (const one of listedDiagnostics(session)) if (one.severity === 'warning' && !one.rule) void diagnose(one);
  }

  function apply() {
    const wanted = [...byTeam, ...preferences.get().silenced];
    if (wanted.join() === silenced.join()) return;
    silenced = wanted;
    session.dispatch({ type: 'diagnostics/silenced', rules: silenced });
  }

  const undo = [preferences.subscribe(apply), session.diagnostics.subscribe(findRules)];
  apply();
  return () => {
    for (const step of undo) step();
  };
}
