import { isError } from '../../traces/javascript';
import { observeCalls } from './observeCalls';

/** Frameworks catch what a loader or a server function throws, and only log it. Returns its undo. */
export function watchLoggedErrors(onError: (error: Error) => void): () => void {
  return observeCalls(console, 'error', (values, proceed) => {
    const error = values.find(isError);
    if (error) onError(error);
    proceed();
  });
}
