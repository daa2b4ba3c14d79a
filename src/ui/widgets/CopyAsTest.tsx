import { useRef } from 'react';
import type { DetailedRun } from '../../model/callbacks';
import { useBar } from '../barContext';
import { CopyButton } from './CopyButton';
import { useAnswer } from './useAnswer';

/** A button that copies a run as a test. It appears only if a test can replay the run. */
export function CopyAsTest({ run }: { run: DetailedRun }) {
  const { tests } = useBar().host;
  const write = useAnswer(`${run.callback} ${run.id} ${run.status}`, () => tests?.prepare(run));
  // A timer repeats its error with a new run each time, and the button must not vanish under the pointer meanwhile.
  const last = useRef({ errorId: run.errorId, write });
  if (write || last.current.errorId !== run.errorId) last.current = { errorId: run.errorId, write };
  const content = last.current.write;
  return content && <CopyButton label="Copy as test" text="Copy as test" icon="test" content={content} />;
}
