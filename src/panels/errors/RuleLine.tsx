import { useBar, useSource } from '../../ui/barContext';
import { update } from '../../utils/signal';

/** Names the rule behind a diagnostic, and lets the user silence it if it is a warning. */
export function RuleLine({ rule, isWarning }: { rule: string; isWarning: boolean }) {
  const { manual, preferences } = useBar();
  const silence = () => update(preferences, { silenced: [...preferences.get().silenced, rule] });
  return (
    <p className="muted rule-line">
      Rule{' '}
      {manual ? (
        <a
          className="link"
          href={`${manual}#${rule}`}
          target="_blank"
          rel="noopener"
          title="Open its entry in the manual"
        >
          {rule}
        </a>
      ) : (
        rule
      )}
      {isWarning && (
        <button type="button" className="link" title="Hide this rule's warnings in this browser" onClick={silence}>
          Silence
        </button>
      )}
    </p>
  );
}

/** Lists the rules that this user has silenced, each with a button to undo that. */
export function SilencedRules() {
  const { preferences } = useBar();
  const { silenced } = useSource(preferences);
  const restore = (rule: string) => update(preferences, { silenced: silenced.filter((other) => other !== rule) });
  if (!silenced.length) return null;
  return (
    <p className="muted rule-line silenced">
      Silenced:
      {silenced.map((rule) => (
        <button
          key={rule}
          type="button"
          className="link"
          aria-label={`Show ${rule} again`}
          title="Show its warnings again"
          onClick={() => restore(rule)}
        >
          {rule}
        </button>
      ))}
    </p>
  );
}
