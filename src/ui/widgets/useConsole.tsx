import { useCallback, useEffect, useRef, useState } from 'react';
import { messageOf } from '../../utils/messageOf';
import type { ConsoleCall } from './ConsoleSession';
import { UnlockForm } from './UnlockForm';

type State = { step: 'asking' | 'locked' | 'not-kept' | 'running' | 'released' } | { step: 'open'; name: string };

/** Opens the server's console in a frame. `obstacle` is the unlock form, or the reason why it cannot be opened. */
export function useConsole(call: ConsoleCall, frame: string, page?: string) {
  const [state, setState] = useState<State>({ step: 'asking' });
  const [problem, setProblem] = useState<string>();
  // A repeat of the error in another tab must not open the console anew.
  const latestPage = useRef(page);
  latestPage.current = page;

  const ask = useCallback(
    async (route: 'open' | 'unlock', code?: string) => {
      const answer = await call(`POST console/${route}`, { frame, page: latestPage.current, code });
      const name = answer.console;
      setProblem(undefined);
      setState(name ? { step: 'open', name } : { step: answer.unlocked ? 'not-kept' : 'locked' });
    },
    [call, frame],
  );
  const open = useCallback(() => ask('open').catch((error) => setProblem(messageOf(error))), [ask]);
  useEffect(() => void open(), [open]);

  const obstacle = problem ? (
    <p className="error" role="alert">
      {problem}
    </p>
  ) : (
    state.step === 'locked' && (
      <UnlockForm onCode={(code) => ask('unlock', code)}>The console runs any Python on the server.</UnlockForm>
    )
  );
  return { state, setState, open, obstacle };
}
