import type { DetailedRun } from '../../model/callbacks';
import { useBar } from '../barContext';
import { CopyButton } from './CopyButton';
import { useAnswer } from './useAnswer';

/** Shows only where a test can replay the run. */
export function CopyAsTest({ run }: { run: DetailedRun }) {
  const { tests } = useBar().host;
  const write = useAnswer(`${run.callback} ${run.id} ${run.status}`, () => tests?.prepare(run));
  return write && <CopyButton label="Copy as test" text="Copy as test" icon="test" content={write} />;
}
