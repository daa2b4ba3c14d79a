import type { Session } from '../store/session';
import type { Source } from '../utils/signal';
import type { Insights } from './insights';
import type { Preferences } from './preferences';

/** Keeps the error list to the rules that neither the user nor their team has silenced. Returns its undo. */
export function applySilences(
  { errors }: Session,
  preferences: Source<Preferences>,
  byTeam: readonly string[],
  insights: Insights,
): () => void {
  let silenced: string[] = [];

  /** A warning that a rule only explains has no rule until someone asks. */
  function findRules() {
    const unknown = silenced.length
      ? errors.now().filter(({ fault, rule }) => fault.severity === 'warning' && !rule)
      : [];
    for (const { id, fault } of unknown) void insights(fault).then(({ rule }) => rule && errors.noteRule(id, rule));
  }

  function apply() {
    const wanted = [...byTeam, ...preferences.get().silenced];
    if (wanted.join() === silenced.join()) return;
    silenced = wanted;
    errors.silence(silenced);
  }

  const undo = [preferences.subscribe(apply), errors.subscribe(findRules)];
  apply();
  return () => {
    for (const step of undo) step();
  };
}
