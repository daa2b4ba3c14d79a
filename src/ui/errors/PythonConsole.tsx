import { type FormEvent, useEffect, useRef, useState } from 'react';
import { asRecord, asText } from '../../model/shapes';
import { ConsolePrompt } from './ConsolePrompt';

const POLL_MS = 250;
const KEPT_COMMANDS = 50;

interface Command {
  number: number;
  source: string;
  output: string;
  state: 'running' | 'done' | 'failed';
}

interface PythonConsoleProps {
  frame: string;
  call(route: string, body: object): Promise<unknown>;
}

const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

function Prompt({ frame, call }: PythonConsoleProps) {
  const [commands, setCommands] = useState<Command[]>([]);
  const isOpen = useRef(true);
  useEffect(() => {
    isOpen.current = true;
    return () => {
      isOpen.current = false;
    };
  }, []);

  async function run(source: string) {
    const number = (commands.at(-1)?.number ?? 0) + 1;
    const show = (changes: Partial<Command>) =>
      setCommands((all) => all.map((command) => (command.number === number ? { ...command, ...changes } : command)));
    setCommands((all) => [...all.slice(1 - KEPT_COMMANDS), { number, source, output: '', state: 'running' }]);
    try {
      let progress = asRecord(await call('run', { frame, source }));
      while (!progress.done && isOpen.current) {
        show({ output: asText(progress.output) ?? '' });
        await new Promise((resume) => setTimeout(resume, POLL_MS));
        progress = asRecord(await call('progress', { command: progress.command }));
      }
      show({ output: asText(progress.output) ?? '', state: progress.failed ? 'failed' : 'done' });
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
          </div>
        ))}
      </div>
      <ConsolePrompt onRun={run} />
    </>
  );
}

/** A prompt with one frame's variables, behind the code that the server prints in its terminal. */
export function PythonConsole({ frame, call }: PythonConsoleProps) {
  const [state, setState] = useState<'asking' | 'locked' | 'unlocked'>('asking');
  const [problem, setProblem] = useState<string>();

  useEffect(() => {
    call('open', {}).then(
      (answer) => setState(asRecord(answer).unlocked ? 'unlocked' : 'locked'),
      (error) => setProblem(messageOf(error)),
    );
  }, [call]);

  async function unlock(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const code = new FormData(event.currentTarget).get('code');
    event.currentTarget.reset();
    try {
      await call('unlock', { code });
      setProblem(undefined);
      setState('unlocked');
    } catch (error) {
      setProblem(messageOf(error));
    }
  }

  return (
    <div className="console">
      {state === 'locked' && (
        <form onSubmit={unlock}>
          <label>
            The console runs any Python on the server. To allow that, type the code that was just printed in the
            terminal:{' '}
            <input name="code" autoComplete="off" inputMode="numeric" placeholder="000-000-000" size={12} required />
          </label>
          <button type="submit" className="button">
            Unlock
          </button>
        </form>
      )}
      {state === 'unlocked' && <Prompt frame={frame} call={call} />}
      {problem && (
        <p className="error" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}
