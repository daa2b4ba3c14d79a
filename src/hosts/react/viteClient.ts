/** `dash-devbar/internal/vite-client`: what the Vite plugin runs in the page. It is no public API. */
import type { ViteHotContext } from 'vite/types/hot.js';
import { contained } from '../../store/session';
import { guardComponents } from './boundaries/families';
import { watchJsonReads } from './diagnosis/htmlAnswers';
import { witnessReplays } from './diagnosis/witness';
import { followHotUpdates } from './hotReload';
import { ownOffer } from './inspection/ownOffer';
import { reporter, session } from './page';
import { watchPageLoad } from './pageLoad';
import { recentRenders, watchCommits } from './renderer/commits';
import { register } from './renderer/definitions';
import { early, onDomRenderer } from './renderer/devtoolsHook';
import { catchUpWithServer, joinBar } from './sharedBar';

const HYDRATION_WAIT_MS = 3000;

/** Vite's overlay stays enabled, and is removed only once the bar has mounted. */
function replaceViteOverlay() {
  const remove = () => document.querySelector('vite-error-overlay')?.remove();
  new MutationObserver(remove).observe(document.body, { childList: true });
  remove();
}

/** Waits for hydration, since React 18 would treat the bar's element as part of the document that it hydrates. */
function whenHydrated(): Promise<void> {
  return new Promise((resolve) => {
    if (!early()?.script.hasAttribute('data-server-rendered')) resolve();
    recentRenders.subscribe(resolve);
    setTimeout(resolve, HYDRATION_WAIT_MS);
  });
}

/** Returns the function by which each of the app's modules names its components. */
export function startClient(hot: ViteHotContext | undefined, { boundaries }: { boundaries: boolean }): typeof register {
  // In a worker, or a page that the plugin could not add to, the modules run as they would without it.
  if (!early()) return () => {};
  if (boundaries) onDomRenderer(contained(session, guardComponents));
  watchCommits((work) => contained(session, work));
  witnessReplays();
  watchJsonReads(reporter);
  const failedToLoad = watchPageLoad(catchUpWithServer);
  joinBar(
    { host: { reload: followHotUpdates(hot, failedToLoad) } },
    { offer: ownOffer, mayMount: whenHydrated(), onMounted: replaceViteOverlay },
  );
  return contained(session, register);
}
