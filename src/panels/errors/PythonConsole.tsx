import { useContext } from 'react';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { useBar, useList } from '../../ui/barContext';
import { type ConsoleCall, ConsoleSession } from '../../ui/widgets/ConsoleSession';
import { useConsole } from '../../ui/widgets/useConsole';
import { ShownError } from './shownError';

/** Sends the error's own call to the server once more, if that can be done. */
function useRunAgain(entry: Diagnostic | undefined): (() => Promise<unknown>) | undefined {
  const { host } = useBar();
  const runs = useList(host.runs);
  const run = runs.findLast(({ id }) => id === entry?.run);
  return run && host.reruns?.prepare(run);
}

/** A Python prompt with one frame's variables. It is unlocked by the code that the server prints in its terminal. */
export default function PythonConsole({ frame, call }: { frame: string; call: ConsoleCall }) {
  const entry = useContext(ShownError);
  const runAgain = useRunAgain(entry);
  // The server keeps each page's latest repeat, which is also the one that is shown.
  const page = entry?.captured.callback?.request?.split('-')[0];
  const { state, setState, open, obstacle } = useConsole(call, frame, page);

  async function openAfterRunningAgain() {
    setState({ step: 'running' });
    // The server may have stopped keeping frames since this button was shown.
    await call('POST console/open', {})
      .then(runAgain)
      .catch(() => {});
    await open();
  }

  async function release() {
    await call('POST console/release', {}).catch(() => {});
    setState({ step: 'released' });
  }

  return (
    <div className="console">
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
          <button type="button" className="button" onClick={open}>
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
      {obstacle}
    </div>
  );
}
