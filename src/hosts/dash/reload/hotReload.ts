import type { Agent } from '../../../capture/agent';
import type { PageConfig } from '../../../capture/endpoint';
import type { Restart } from '../../../capture/serverEvents';
import type { Capabilities, DetailedReloadStatus } from '../../../model/capabilities';
import { createSignal, update } from '../../../model/source';
import type { Interceptor } from '../agent/dashRequests';
import { answerReloadPoll, lastReloadPoll, reloadLayout, settingsOf } from '../renderer/queries';
import type { RendererStore } from '../renderer/state';
import { holdSaves } from './pause';
import { maskReloadHash } from './pollMask';

const POLL_ROUTE = '_reload-hash';

export interface HotReload {
  controls: Capabilities['reload'];
  intercept: Interceptor;
  attach(store: RendererStore): void;
}

/** Brings the page up to the server's code in place. Gives more words for the status, if it has any. */
export type FollowEdits = () => Promise<string | undefined>;

/** Follows the server's saves and the renderer's own polls. `store` stays unset on a page that failed. */
export function followHotReload(agent: Agent, config: PageConfig, prefix: string, followEdits: FollowEdits): HotReload {
  const { session, restarts, endpoint, fetch } = agent;
  const askForRestart = () => void endpoint?.request('restart', {}).catch(() => {});
  const isInPlace = config.edits?.isInPlace === true;
  const status = createSignal<DetailedReloadStatus>({ state: 'on', restart: isInPlace ? askForRestart : undefined });
  const tellPause = holdSaves(isInPlace ? endpoint : undefined);
  let store: RendererStore | undefined;
  let server: Partial<Restart> = {};
  let restart: Restart | undefined;
  let isPaused = false;
  let missedRestart = false;
  let hasPolled = false;

  const isEnabled = () => settingsOf(store?.getState() ?? {}).hasHotReload;
  const knownHash = () => lastReloadPoll(store?.getState() ?? {}).reloadHash;
  const keepsState = () => !!config.edits && !!store && session.connection.get().state !== 'refused';
  const mask = maskReloadHash(() => catchUp());
  const masked = (answer: unknown) => (keepsState() ? mask(answer) : answer);

  function publish(changes?: Partial<DetailedReloadStatus>) {
    const whenRunning = isEnabled() ? (isPaused ? 'paused' : 'on') : 'off';
    const state = server.state === 'updating' || server.state === 'failed' ? server.state : whenRunning;
    if (changes || state !== status.get().state) update(status, { ...changes, state });
  }

  /** The answer goes to the renderer as if it had asked, since only the first reader learns what changed. */
  async function pollNow(): Promise<boolean> {
    const before = knownHash();
    const response = await fetch(prefix + POLL_ROUTE).catch(() => undefined);
    const content = response?.ok ? await response.json().catch(() => undefined) : undefined;
    if (content && store) answerReloadPoll(store, masked(content));
    return before !== undefined && knownHash() !== before;
  }

  async function followInPlace() {
    const { note } = status.get();
    const more = await followEdits();
    if (more && note && note === status.get().note) publish({ note: `${note}. ${more}` });
  }

  function catchUp() {
    // Where the server holds saves, one that comes all the same has been asked for.
    missedRestart = isPaused && !isInPlace;
    if (missedRestart || !isEnabled()) return;
    if (keepsState()) followInPlace().catch(() => location.reload());
    // The renderer only reloads when a hash differs from one that it has seen.
    else if (hasPolled) void pollNow();
    else location.reload();
  }

  function describeStart({ time, updated, began }: Restart): Partial<DetailedReloadStatus> {
    const seconds = Math.max((time - (began ?? time)) / 1000, 0.1).toFixed(1);
    if (updated) return { updatedAt: time, tookMs: undefined, note: `Updated ${updated} in ${seconds} s` };
    const note = restart?.because && `Restarted, because ${restart.because}`;
    return { updatedAt: time, tookMs: restart && time - restart.time, note };
  }

  restarts.subscribe(() => {
    const news = restarts.get();
    if (!news || !['started', 'updating', 'failed'].includes(news.state)) return;
    server = news;
    if (news.state === 'updating') {
      // Under uvicorn the new process says it once more, and knows no reason.
      restart = restart?.because && !news.because ? restart : news;
      return publish({ note: restart.because && `Restarting, because ${restart.because}` });
    }
    session.errors.remove(({ fault }) => fault.kind === 'startup');
    publish(
      news.state === 'started' ? describeStart(news) : { note: news.running ? 'The old code runs on' : undefined },
    );
    restart = undefined;
    if (news.state === 'failed') return;
    if (isPaused) tellPause(true);
    if (!news.isPast) catchUp();
  });

  function setPaused(paused: boolean) {
    isPaused = paused;
    tellPause(paused);
    publish();
    if (!paused && missedRestart) catchUp();
  }

  async function now() {
    if (isPaused) tellPause(true, true);
    if (server.state === 'failed' && !server.running) askForRestart();
    else if (!store || !hasPolled) location.reload();
    else if (!(await pollNow())) reloadLayout(store);
  }

  return {
    controls: { status, now, pause: () => setPaused(true), resume: () => setPaused(false) },
    attach(created) {
      store = created;
      let hash: unknown;
      created.subscribe(() => {
        const latest = knownHash();
        hasPolled ||= latest !== undefined;
        // With no restart behind it, a new hash means that an asset has changed.
        const isAssetChange = latest && hash && latest !== hash && lastReloadPoll(created.getState()).hard;
        hash = latest ?? hash;
        publish(isAssetChange ? { updatedAt: Date.now(), tookMs: undefined, note: undefined } : undefined);
      });
    },
    intercept(route, url, init, send) {
      if (route !== POLL_ROUTE) return undefined;
      if (isPaused) return new Promise(() => {});
      // The renderer takes a dead server quietly, but gives up with an alert after a few 500s.
      return send(url, init).then(async (response) => {
        if (!response.ok) throw new TypeError('Server not ready');
        // Nor does it handle an answer that a restart cuts short.
        await response.clone().arrayBuffer();
        const read = response.json.bind(response);
        response.json = () => read().then(masked);
        return response;
      });
    },
  };
}
