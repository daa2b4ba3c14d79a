import type { CallFacts } from '../../diagnostics/facts';
import { Prose } from '../../ui/widgets/Prose';
import { Variables } from './Variables';

export function CallView({ call }: { call: CallFacts }) {
  const trigger = call.trigger.length
    ? `because \`${call.trigger.join('`, `')}\` changed`
    : 'with no Input changed, as when a page loads or after a save';
  return (
    <div className="stack">
      <p className="muted">
        <Prose text={`Called ${trigger}${call.arguments.length ? ', with:' : '.'}`} />
      </p>
      {call.arguments.length > 0 && (
        <Variables variables={call.arguments} note={({ role, source }) => `← ${role} ${source}`} />
      )}
    </div>
  );
}
