import { useRef, useState } from 'react';
import { type Frame, lineTextOf, namesIn } from '../../diagnostics/trace';
import { useBar } from '../../ui/barContext';
import { onEscape } from '../../ui/escape';
import { onDemand } from '../../ui/onDemand';
import { Fold } from '../../ui/widgets/Fold';
import { IconButton } from '../../ui/widgets/Icon';
import { SourceView } from '../../ui/widgets/SourceView';
import { plural } from '../../utils/plural';
import { Variables } from './Variables';

const useConsoleCode = onDemand(() => import('./PythonConsole'));

export function FrameView({ frame, isInnermost }: { frame: Frame; isInnermost: boolean }) {
  const { host } = useBar();
  // The console stays in the occurrence that it was opened in, while the error repeats.
  const [consoleFrame, setConsoleFrame] = useState<string>();
  const PythonConsole = useConsoleCode(!!consoleFrame).code?.default;
  const { locals = [], id } = frame;
  const heading = [frame.function && `in ${frame.function}`, frame.library && `(${frame.library})`];
  const names = namesIn(lineTextOf(frame));
  const used = locals.filter(({ name }) => names.has(name));
  const others = locals.filter(({ name }) => !names.has(name));
  const hasConsole = id !== undefined && host.console !== undefined;
  const footer = useRef<HTMLDivElement>(null);

  function closeConsole() {
    footer.current?.querySelector<HTMLElement>(':scope > button')?.focus();
    setConsoleFrame(undefined);
  }

  return (
    <SourceView place={frame} heading={heading.filter(Boolean).join(' ')} tone={isInnermost ? 'fault' : 'neutral'}>
      {(locals.length > 0 || hasConsole) && (
        // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys of the controls inside it
        <div className="frame-footer" ref={footer} onKeyDown={onEscape(consoleFrame ? closeConsole : undefined)}>
          <div>
            {used.length > 0 && <Variables variables={used} />}
            {others.length > 0 && (
              <Fold summary={plural(others.length, used.length ? 'more variable' : 'variable')}>
                <Variables variables={others} />
              </Fold>
            )}
          </div>
          {hasConsole && (
            <IconButton
              icon="terminal"
              label={`Console in ${frame.function}`}
              text="Console"
              pressed={!!consoleFrame}
              onClick={() => setConsoleFrame(consoleFrame ? undefined : id)}
            />
          )}
        </div>
      )}
      {consoleFrame && host.console && PythonConsole && (
        // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys of the controls inside it
        <div tabIndex={-1} onKeyDown={onEscape(closeConsole)}>
          <PythonConsole frame={consoleFrame} call={host.console.call} />
        </div>
      )}
    </SourceView>
  );
}
