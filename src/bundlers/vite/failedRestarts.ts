import type { Logger } from 'vite';
import { type BuildError, describeBuildError } from '../core/buildErrors';
import { observeCalls } from '../core/observeCalls';

const STILL_RUNNING = 'Vite could not restart. It still runs its configuration and plugins as they were before.';

/**
 * Watches for a failed restart, after which the old server keeps running. It happens when the configuration or a file
 * that it imports is saved with a mistake. Vite has no hook for that: it logs the error's message, and then "server
 * restart failed". Returns an undo function.
 */
export function watchFailedRestarts(
  logger: Logger,
  onFailure: (description: ReturnType<typeof describeBuildError>) => void,
): () => void {
  let latest: BuildError = { message: '' };
  return observeCalls(logger, 'error', ([message], proceed) => {
    if (message === 'server restart failed') onFailure({ ...describeBuildError(latest), detail: STILL_RUNNING });
    latest = { message: String(message) };
    proceed();
  });
}
