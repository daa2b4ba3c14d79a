/** Makes sure that an app that fails as it loads is listed, even if it failed before the bar's client had loaded. */

import { listWindowError } from '../../capture/windowErrors';
import { contained, listedDiagnostics, showError } from '../../store/session';
import { fileNameOf } from '../../traces/javascript';
import { reporter, session } from './page';
import { recentRenders } from './renderer/commits';
import { early } from './renderer/devtoolsHook';

// biome-ignore lint/performance/useDomNodeTextContent: only the text that is drawn counts
const isBlank = () => !recentRenders.get().length && !document.body.innerText.trim();

const hasBuildError = () => listedDiagnostics(session).some(({ kind }) => kind === 'build');

function listFailedScript({ src }: HTMLScriptElement) {
  const script = src ? fileNameOf(src) : 'A module script in the page';
  const message = `${script} could not be loaded. It, or a file that it imports, is missing or was refused.`;
  const trace = { type: '', message, frames: [] };
  const row = reporter.add({ kind: 'resource', origin: 'browser', severity: 'error', trace, fatal: isBlank() });
  // A build error that arrives later explains the failure better.
  const stop = session.diagnostics.subscribe(() => {
    if (!hasBuildError()) return;
    stop();
    if (row) session.dispatch({ type: 'diagnostics/retracted', id: row.id });
  });
}

/**
 * Call it in the task that starts the agent, so that no error is missed or listed twice.
 * `catchUp` waits for what the server has to say.
 * Returns a function that tells whether the app failed to load, in which case no hot update can start it.
 */
export function watchPageLoad(catchUp: () => Promise<unknown>): () => boolean {
  let [hasFailedScript, hasThrown] = [false, false];

  const onError = contained(session, (event: Event) => {
    const { target } = event;
    if (target instanceof HTMLScriptElement && target.type === 'module') {
      hasFailedScript = true;
      void Promise.resolve()
        .then(catchUp)
        .then(() => hasBuildError() || listFailedScript(target));
    } else if (event instanceof ErrorEvent && !hasThrown) {
      hasThrown = true;
      const openIfBlank = () =>
        setTimeout(() => isBlank() && listedDiagnostics(session).length && showError(session, undefined));
      if (document.readyState === 'complete') openIfBlank();
      else window.addEventListener('load', openIfBlank);
    }
  });

  for (const event of early()?.takeErrors() ?? []) {
    contained(session, listWindowError)(reporter, event);
    onError(event);
  }
  window.addEventListener('error', onError, true);
  return () => hasFailedScript || (hasThrown && !recentRenders.get().length);
}
