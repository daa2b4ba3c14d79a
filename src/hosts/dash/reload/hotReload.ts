/** Follows the server's saves and the renderer's own polls. The status and the buttons are in reloadControls.ts. */

import type { Agent } from '../../../capture/agent';
import type { PageConfig } from '../../../capture/endpoint';
import type { RunCause } from '../../../model/callbacks';
import { removeDiagnostics } from '../../../store/session';
import type { Restart } from '../../../store/status';
import { asRecord } from '../../../utils/json';
import { createSignal, type Source } from '../../../utils/signal';
import type { Interceptor } from '../agent/dashRequests';
import { answerReloadPoll, lastReloadPoll, reloadLayout, settingsOf } from '../renderer/queries';
import type { RendererStore } from '../renderer/state';

const POLL_ROUTE = '_reload-hash';

export interface HotReload {
  /** When the page last took over a changed asset. */
  assetsChangedAt: Source<number | undefined>;
  /** The server's latest announcement of a restart, unless a save has been applied in place since. */
  lastUpdating(): Restart | undefined;
  causeOfDrawing(): RunCause;
  /** Reloads the page without its state. */
  reloadNow(): Promise<void>;
  intercept: Interceptor;
}

/** Updates the page to the server's files, and keeps its state. Resolves to true if it has swapped a stylesheet. */
export type FollowEdits = (mustReload?: boolean) => Promise<boolean>;

/** `renderer` stays undefined on a page that the server failed to build. */
export function followHotReload(
  agent: Agent,
  config: PageConfig,
  prefix: string,
  renderer: Source<RendererStore | undefined>,
  followEdits: FollowEdits,
): HotReload {
  const { session, fetch } = agent;
  const { isPaused } = session;
  const assetsChangedAt = createSignal<number | undefined>(undefined);
  let store: RendererStore | undefined;
  let causeOfDrawing: RunCause = 'load';
  let lastUpdating: Restart | undefined;
  let missedRestart = false;
  let hasPolled = false;
  let shownHash: unknown;
  let latestHash: unknown;

  const knownHash = () => lastReloadPoll(store?.getState() ?? {}).reloadHash;
  const keepsState = () => !!config.edits && !!store && session.connection.get().state !== 'refused';

  function followInPlace(mustReload?: boolean) {
    followEdits(mustReload).then(
      (hasSwapped) => hasSwapped && assetsChangedAt.set(Date.now()),
      () => location.reload(),
    );
  }

  /** The renderer drops the page's state when the server's hash changes, so new hashes are hidden from it. */
  function masked(answer: unknown) {
    if (!keepsState()) return answer;
    const { reloadHash, hard, files } = asRecord(answer);
    // A hard reload that names no file is for a change in a component library.
    if (reloadHash !== latestHash) followInPlace(!!latestHash && !!hard && !(files as unknown[]).length);
    latestHash = reloadHash;
    shownHash ??= reloadHash;
    return { ...asRecord(answer), reloadHash: shownHash };
  }

  /** The answer is passed to the renderer, because the server reports each change only to the first request. */
  async function pollNow(): Promise<boolean> {
    const before = knownHash();
    const response = await fetch(prefix + POLL_ROUTE).catch(() => undefined);
    const content = response?.ok ? await response.json().catch(() => undefined) : undefined;
    if (content && store) answerReloadPoll(store, masked(content));
    return before !== undefined && knownHash() !== before;
  }

  function catchUp() {
    // If the server holds saves during a pause, a save that still arrives was requested by the user.
    missedRestart = isPaused.get() && !config.edits?.isInPlace;
    if (missedRestart || !settingsOf(store?.getState() ?? {}).hasHotReload) return;
    if (keepsState()) return followInPlace();
    causeOfDrawing = 'save';
    // The renderer only reloads when a hash differs from one that it has seen.
    if (hasPolled) void pollNow();
    else location.reload();
  }

  session.restart.subscribe(() => {
    const restart = session.restart.get();
    if (restart?.state === 'updating' || restart?.updated) lastUpdating = restart.updated ? undefined : restart;
    if (restart?.state === 'started' || restart?.state === 'failed') {
      removeDiagnostics(session, ({ kind }) => kind === 'startup');
    }
    if (restart?.state === 'started' && !restart.isPast) catchUp();
  });
  isPaused.subscribe(() => missedRestart && catchUp());

  function watchPolls() {
    store = renderer.get();
    let hash = knownHash();
    hasPolled = hash !== undefined;
    store?.subscribe(() => {
      const { reloadHash, hard } = lastReloadPoll(store?.getState() ?? {});
      hasPolled ||= reloadHash !== undefined;
      if (reloadHash && hash && reloadHash !== hash && hard) assetsChangedAt.set(Date.now());
      hash = reloadHash ?? hash;
    });
  }
  renderer.subscribe(watchPolls);
  watchPolls();

  return {
    assetsChangedAt,
    lastUpdating: () => lastUpdating,
    causeOfDrawing: () => causeOfDrawing,
    async reloadNow() {
      causeOfDrawing = 'load';
      if (!store || !hasPolled) location.reload();
      else if (!(await pollNow())) reloadLayout(store);
    },
    intercept(route, url, init, send) {
      if (route !== POLL_ROUTE) return undefined;
      if (isPaused.get()) return new Promise(() => {});
      // The renderer ignores an unreachable server, but gives up with an alert after a few 500 responses.
      return send(url, init).then(async (response) => {
        if (!response.ok) throw new TypeError('Server not ready');
        // The renderer does not handle a response that a restart cuts short, so the body is read here first.
        await response.clone().arrayBuffer();
        const read = response.json.bind(response);
        response.json = () => read().then(masked);
        return response;
      });
    },
  };
}
