import type { DiagnosticDraft } from '../diagnostics/diagnostic';
import type { ReloadNews } from '../protocol/protocol';
import { addLogLine, addNotice, contained, listedDiagnostics, removeDiagnostics, type Session } from '../store/session';
import type { Signal } from '../utils/signal';
import type { Endpoint, PageConfig } from './endpoint';
import { type EventListener, followLog, type LogClient } from './logClient';
import type { ServerFaults } from './serverFaults';

export interface Restart extends ReloadNews {
  isPast: boolean;
}

/** What the server says about saves. */
interface SaveSignals {
  restarts: Signal<Restart | undefined>;
  isPaused: Signal<boolean>;
}

/** Puts each of the server's events where it belongs. */
function receiveServerEvents(
  session: Session,
  config: PageConfig,
  serverFaults: ServerFaults,
  { restarts, isPaused }: SaveSignals,
): EventListener {
  let listedStart: number | undefined;

  /** An event that could not be stored at first may come again, and late. */
  function onRestart(restart: Restart) {
    const known = restarts.get();
    if (known && (restart.time < known.time || (restart.time === known.time && restart.state === known.state))) return;
    if (restart.state === 'updating') removeDiagnostics(session, ({ kind }) => kind === 'server');
    restarts.set(restart);
  }

  function onFault(fault: DiagnosticDraft, match?: string) {
    // The server repeats a build error for each page that asks for the file.
    const isListed = () => listedDiagnostics(session).some(({ captured }) => captured.occurrence === fault.occurrence);
    if (fault.kind === 'build' && fault.occurrence && isListed()) return;
    if (fault.kind === 'startup') {
      const { state = 'failed', time } = restarts.get() ?? {};
      if (state !== 'failed' || (time !== undefined && time === listedStart)) return;
      listedStart = time;
    }
    // biome-ignore lint/performance/useDomNodeTextContent: only the text that is drawn counts
    const isPageBlank = ['build', 'startup'].includes(fault.kind) && !document.body?.innerText.trim();
    serverFaults.reported({ ...fault, fatal: config.failedPage || isPageBlank }, match);
  }

  return (event, isPast) => {
    if (event.type === 'log') {
      addLogLine(session, event.line);
    } else if (event.type === 'error') {
      const isStillTrue = event.fault.kind === 'server' && event.time >= (config.startedAt ?? Infinity);
      if (!isPast || isStillTrue) onFault(event.fault, event.match);
    } else if (event.type === 'resolved') {
      removeDiagnostics(session, ({ captured }) => captured.occurrence === event.occurrence);
    } else if (event.type === 'reload') {
      onRestart({ ...event, isPast: isPast || event.time <= (config.restartedAt ?? 0) });
    } else if (event.type === 'hello' && event.restart) {
      onRestart({ ...event.restart, isPast: event.restart.time <= (config.restartedAt ?? 0) });
      if (event.restart.fault) onFault(event.restart.fault);
    } else if (event.type === 'pause') {
      if (!isPast) isPaused.set(event.paused);
    } else if (event.type === 'timing') {
      session.dispatch({ type: 'runs/timed', timing: event.timing });
    } else if (event.type === 'question') {
      if (!isPast) session.dispatch({ type: 'question/asked', question: event.question });
    } else if (event.type === 'dropped') {
      session.dispatch({ type: 'logs/dropped', count: event.count });
    } else if (event.type === 'unreadable') {
      session.dispatch({ type: 'logs/dropped', count: 1 });
      addNotice(session, 'The server sent something that this page cannot read. Reloading the page may help.');
    }
  };
}

export function followServer(
  session: Session,
  endpoint: Endpoint,
  serverFaults: ServerFaults,
  saves: SaveSignals,
): LogClient {
  const onEvent = receiveServerEvents(session, endpoint.config, serverFaults, saves);
  return followLog(endpoint, session, contained(session, onEvent));
}
