import { type FormEvent, useCallback, useContext, useEffect, useRef, useState } from 'react';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { useBar, useList } from '../../ui/barContext';
import { type ConsoleCall, ConsoleSession, messageOf } from './ConsoleSession';
import { ShownError } from './shownError';

type State = { step: 'asking' | 'locked' | 'not-kept' | 'running' | 'released' } | { step: 'open'; name: string };

/** Sends the error's own call to the server once more, if that can be done. */
function useRunAgain(entry: Diagnostic | undefined): (() => Promise<unknown>) | undefined {
  const { host } = useBar();
  const runs = useList(host.runs);
  const run = runs.findLast(({ id }) => id === entry?.run);
  return run && host.reruns?.prepare(run);
}

/** A Python prompt with one frame's variables. It is unlocked by the code that the server prints in its terminal. */
export default function PythonConsole({ frame, call }: { frame: string; call: ConsoleCall }) {
  const [state, setState] = useState<State>({ step: 'asking' });
  const [problem, setProblem] = useState<string>();
  const entry = useContext(ShownError);
  const runAgain = useRunAgain(entry);
  // The server keeps each page's latest repeat, which is the one shown. A repeat in another tab must not reopen the
  // console.
  const page = useRef<string>(undefined);
  page.current = entry?.captured.callback?.request?.split('-')[0];

  const open = useCallback(
    async (route: 'open' | 'unlock', code?: string) => {
      try {
        const answer = await call(`POST console/${route}`, { frame, page: page.current, code });
        const name = answer.console;
        setProblem(undefined);
        setState(name ? { step: 'open', name } : { step: answer.unlocked ? 'not-kept' : 'locked' });
      } catch (error) {
        setProblem(messageOf(error));
      }
    },
    [call, frame],
  );
  useEffect(() => void open('open'), [open]);

  function unlock(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const code = new FormData(event.currentTarget).get('code');
    event.currentTarget.reset();
    void open('unlock', String(code));
  }

  async function openAfterRunningAgain() {
    setState({ step: 'running' });
    // The server may have stopped keeping frames since this button was shown.
    await call('POST console/open', {})
      .then(runAgain)
      .catch(() => {});
    await open('open');
  }

  async function release() {
    await call('POST console/release', {}).catch(() => {});
    setState({ step: 'released' });
  }

  return (
    <div className="console">
      {state.step === 'locked' && (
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
      {(state.step === 'not-kept' || state.step === 'released') && (
        <p className="console-note">
          <span>
            {state.step === 'released'
              ? 'Released: the server holds nothing of this call.'
              : 'The server did not keep these variables, so that the error holds no lock or memory.'}{' '}
            {runAgain
              ? 'To get them, run the call again. Side effects, such as saving or sending, happen again.'
              : 'To get them, cause the error again within two minutes.'}
          </span>
          {runAgain && (
            <button type="button" className="button" onClick={openAfterRunningAgain}>
              Run again
            </button>
          )}
          <button type="button" className="button" onClick={() => open('open')}>
            Check again
          </button>
        </p>
      )}
      {state.step === 'running' && <p className="muted">Running…</p>}
      {state.step === 'open' && (
        <>
          <ConsoleSession name={state.name} frame={frame} call={call} />
          <p className="console-note muted">
            <span>
              These variables, and any lock or connection in them, stay alive for two minutes after a command.
            </span>
            <button type="button" className="button" onClick={release}>
              Release now
            </button>
          </p>
        </>
      )}
      {problem && (
        <p className="error" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}
