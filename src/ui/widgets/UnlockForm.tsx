import { type FormEvent, type ReactNode, useEffect, useState } from 'react';
import { messageOf } from '../../utils/messageOf';
import { useCapability } from '../barContext';

interface UnlockFormProps {
  /** It says what the code will allow. */
  children: ReactNode;
  /** It rejects if the code is wrong. */
  onCode(code: string): Promise<unknown>;
}

/** Asks for the code that the server has printed in its terminal. */
export function UnlockForm({ children, onCode }: UnlockFormProps) {
  const [problem, setProblem] = useState<string>();

  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const code = String(new FormData(event.currentTarget).get('code'));
    event.currentTarget.reset();
    onCode(code).catch((error) => setProblem(messageOf(error)));
  }

  return (
    <form className="unlock" onSubmit={submit}>
      <label>
        {children} To allow that, type the code that was just printed in the terminal:{' '}
        <input name="code" autoComplete="off" inputMode="numeric" placeholder="000-000-000" size={12} required />
      </label>
      <button type="submit" className="button">
        Unlock
      </button>
      {problem && (
        <p className="error" role="alert">
          {problem}
        </p>
      )}
    </form>
  );
}

/** Stands in for values or tables that the server has refused to send. It has the code printed when it appears. */
export function LockedData({ onUnlock }: { onUnlock(): void }) {
  const { call } = useCapability('data');
  const [problem, setProblem] = useState<string>();
  useEffect(() => void call('POST print-code', {}).catch((error) => setProblem(messageOf(error))), [call]);

  if (problem) return <p className="hint warning">{problem}</p>;
  return (
    <UnlockForm onCode={(code) => call('POST unlock', { code }).then(onUnlock)}>
      The app's data is private, and this page comes from another machine or through a proxy. It needs permission to
      show the data.
    </UnlockForm>
  );
}
