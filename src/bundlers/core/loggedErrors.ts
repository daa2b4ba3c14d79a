import { isError } from '../../traces/javascript';
import { observeCalls } from './observeCalls';

/**
 * Watches `console.error`, since frameworks catch and only log what a loader or server function throws. Returns an undo
 * function.
 */
export function watchLoggedErrors(onError: (error: Error) => void): () => void {
  return observeCalls(console, 'error', (values, proceed) => {
    const error = values.find(isError);
    if (error) onError(error);
    proceed();
  });
}
