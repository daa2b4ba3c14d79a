import { useEffect, useLayoutEffect, useRef } from 'react';
import type { Capabilities } from '../../model/capabilities';
import { messageOf } from '../../utils/messageOf';
import { useSource } from '../barContext';
import { useIsShown } from '../visibility';
import { ConsolePrompt } from './ConsolePrompt';
import { type Command, transcriptOf } from './transcripts';

const POLL_MS = 250;
const KEPT_COMMANDS = 50;

export type ConsoleCall = Capabilities['console']['call'];

/** The commands of one open console, which the server knows by `name`. */
export function ConsoleSession({ name, frame, call }: { name: string; frame: string; call: ConsoleCall }) {
  const transcript = transcriptOf(frame);
  const commands = useSource(transcript);
  const setCommands = (change: (all: readonly Command[]) => Command[]) => transcript.set(change(transcript.get()));
  const isOpen = useRef(true);
  useEffect(() => {
    isOpen.current = true;
    return () => {
      isOpen.current = false;
    };
  }, []);

  const end = useRef<HTMLDivElement>(null);
  const isShown = useIsShown();
  const scrolledFor = useRef<unknown>(undefined);
  useLayoutEffect(() => {
    if (!isShown || scrolledFor.current === commands) return;
    scrolledFor.current = commands;
    end.current?.scrollIntoView({ block: 'nearest' });
  }, [commands, isShown]);

  async function run(source: string) {
    const number = (commands.at(-1)?.number ?? 0) + 1;
    const show = (changes: Partial<Command>) =>
      setCommands((all) => all.map((command) => (command.number === number ? { ...command, ...changes } : command)));
    setCommands((all) => [...all.slice(1 - KEPT_COMMANDS), { number, source, output: '', state: 'running' }]);
    try {
      let progress = await call('POST console/run', { console: name, source });
      let output = '';
      while (!progress.done && isOpen.current) {
        // Only new output scrolls the view, so that the user can read elsewhere while a command runs.
        if (progress.output !== output) show({ output: progress.output });
        output = progress.output;
        await new Promise((resume) => setTimeout(resume, POLL_MS));
        progress = await call('POST console/progress', { command: progress.command });
      }
      const ending = progress.failed ? 'failed' : 'done';
      show({ output: progress.output, state: progress.done ? ending : 'abandoned' });
    } catch (error) {
      show({ output: messageOf(error), state: 'failed' });
    }
  }

  return (
    <>
      <div role="log" aria-label="Console output">
        {commands.map(({ number, source, output, state }) => (
          <div key={number}>
            <pre className="muted">{`>>> ${source.replaceAll('\n', '\n... ')}`}</pre>
            <pre className={state === 'failed' ? 'error' : undefined}>{output}</pre>
            {state === 'running' && <p className="muted">Running…</p>}
            {state === 'abandoned' && <p className="muted">It was still running when the console was closed.</p>}
          </div>
        ))}
      </div>
      <div ref={end}>
        <ConsolePrompt onRun={run} />
      </div>
    </>
  );
}
