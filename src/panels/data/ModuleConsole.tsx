import { onEscape } from '../../ui/escape';
import { type ConsoleCall, ConsoleSession } from '../../ui/widgets/ConsoleSession';
import { useConsole } from '../../ui/widgets/useConsole';

/** A prompt with the variables of the app's modules. Where two modules use a name, the one of `scope` wins. */
export function ModuleConsole({ scope, call, onClose }: { scope: string; call: ConsoleCall; onClose(): void }) {
  const { state, obstacle } = useConsole(call, scope);
  return (
    <section className="console data-console" aria-label="Python console" tabIndex={0} onKeyDown={onEscape(onClose)}>
      {state.step === 'open' && <ConsoleSession key={state.name} name={state.name} frame={state.name} call={call} />}
      {obstacle}
    </section>
  );
}
