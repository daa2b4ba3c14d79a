/** The bar's status messages about saves, and the actions of its reload buttons. */

import type { Agent } from '../../../capture/agent';
import type { PageConfig } from '../../../capture/endpoint';
import type { Capabilities, DetailedReloadStatus } from '../../../model/capabilities';
import { tryCall } from '../../../protocol/client';
import type { Restart } from '../../../store/status';
import { createSignal, update } from '../../../utils/signal';
import type { DashLink } from '../agent/link';
import { settingsOf } from '../renderer/queries';
import { sharePause } from './pause';

/** `restarting` is the server's earlier announcement of this restart. */
function describeStart({ time, updated, began }: Restart, restarting?: Restart): Partial<DetailedReloadStatus> {
  const seconds = Math.max((time - (began ?? time)) / 1000, 0.1).toFixed(1);
  if (updated) return { updatedAt: time, tookMs: undefined, note: `Updated ${updated} in ${seconds} s` };
  const note = restarting?.because && `Restarted, because ${restarting.because}`;
  return { updatedAt: time, tookMs: restarting && time - restarting.time, note };
}

export function reloadControls(agent: Agent, config: PageConfig, link: DashLink): Capabilities['reload'] {
  const { session, endpoint } = agent;
  const { isPaused } = session;
  const isInPlace = config.edits?.isInPlace === true;
  const askForRestart = () => void tryCall(endpoint, 'POST restart', {});
  const status = createSignal<DetailedReloadStatus>({ state: 'on', restart: isInPlace ? askForRestart : undefined });
  const tellServer = sharePause(isInPlace ? endpoint : undefined, session);
  let server: Restart | undefined;
  let restarting: Restart | undefined;

  function publish(changes?: Partial<DetailedReloadStatus>) {
    const whenOn = isPaused.get() ? 'paused' : 'on';
    const whenRunning = settingsOf(link.state.get()).hasHotReload ? whenOn : 'off';
    const state = server?.state === 'updating' || server?.state === 'failed' ? server.state : whenRunning;
    if (changes || state !== status.get().state) update(status, { ...changes, state });
  }

  function onRestart(restart: Restart | undefined) {
    if (!restart || !['started', 'updating', 'failed'].includes(restart.state)) return;
    server = restart;
    if (restart.state === 'updating') {
      // Under uvicorn the new process announces the restart again, but without the reason.
      restarting = restarting?.because && !restart.because ? restarting : restart;
      return publish({ note: restarting.because && `Restarting, because ${restarting.because}` });
    }
    const failure = { note: restart.running ? 'The old code is still running' : undefined };
    publish(restart.state === 'started' ? describeStart(restart, restarting) : failure);
    restarting = undefined;
    // A new process knows nothing of the pause.
    if (restart.state === 'started' && !restart.isPast && isPaused.get()) tellServer('pause');
  }

  void link.reload.then(({ lastUpdating, assetsChangedAt }) => {
    // These two events may have come before the bar had loaded.
    onRestart(lastUpdating());
    onRestart(session.restart.get());
    session.restart.subscribe(() => onRestart(session.restart.get()));
    assetsChangedAt.subscribe(() => publish({ updatedAt: assetsChangedAt.get(), tookMs: undefined, note: undefined }));
  });
  for (const source of [isPaused, link.state]) source.subscribe(() => publish());
  publish();

  function setPaused(paused: boolean) {
    tellServer(paused ? 'pause' : 'resume');
    session.dispatch({ type: 'saves/paused', isPaused: paused });
  }

  function now() {
    if (isPaused.get()) tellServer('let-through');
    if (server?.state === 'failed' && !server.running) askForRestart();
    else void link.reload.then(({ reloadNow }) => reloadNow());
  }

  return { status, now, pause: () => setPaused(true), resume: () => setPaused(false) };
}
