import type { ServerEvent } from '../model/protocol';
import { addNotice, contained, type Session } from '../model/session';
import { createSignal, type Source } from '../model/source';
import { type ConsoleOptions, captureConsole } from './consoleMessages';
import { createEndpoint, type Endpoint, type PageConfig } from './endpoint';
import { followLog } from './logClient';
import { exposePageContract } from './pageContract';
import type { Reporter } from './reporter';
import { captureRequests, type Requests } from './requests';
import { pairServerFaults, type ServerFaults } from './serverFaults';
import { captureWindowErrors } from './windowErrors';

export interface Restart {
  state: string;
  time: number;
  isPast: boolean;
}

/** All the sources, running. The UI is loaded later and reads what they have gathered. */
export interface Agent {
  session: Session;
  reporter: Reporter;
  requests: Requests;
  serverFaults: ServerFaults;
  endpoint?: Endpoint;
  /** The server's latest word on restarting. `isPast` if it came before this page. */
  restarts: Source<Restart | undefined>;
  /** Resolves to true once all that the server has said so far is here. */
  catchUp(): Promise<boolean | undefined>;
  /** The browser's own `fetch`, which the bar does not watch. */
  fetch: typeof fetch;
  stop(): void;
}

export interface AgentOptions extends ConsoleOptions {
  config?: PageConfig;
  /** A page of the app, from which a new token can be read. */
  pageUrl: string;
}

export function startAgent(session: Session, reporter: Reporter, options: AgentOptions): Agent {
  const { config } = options;
  const fetch = window.fetch.bind(window);
  const endpoint = config && !config.refused ? createEndpoint(config, fetch, options.pageUrl) : undefined;
  if (config?.refused) session.connection.set({ state: 'refused', problem: config.refused });

  const restarts = createSignal<Restart | undefined>(undefined);

  function onEvent(event: ServerEvent, isPast: boolean) {
    if (event.type === 'log') {
      session.logs.add(event.line);
    } else if (event.type === 'error' && !isPast) {
      // biome-ignore lint/performance/useDomNodeTextContent: only the text that is drawn counts
      const isPageBlank = ['build', 'startup'].includes(event.fault.kind) && !document.body?.innerText.trim();
      serverFaults.reported({ ...event.fault, fatal: config?.failedPage || isPageBlank }, event.match);
    } else if (event.type === 'reload') {
      restarts.set({ ...event, isPast });
    } else if (event.type === 'dropped') {
      session.logs.countDropped(event.count);
    } else if (event.type === 'unreadable') {
      session.logs.countDropped(1);
      addNotice(session, 'The server sent something that this page cannot read. Reloading the page may help.');
    }
  }

  const log = endpoint && followLog(endpoint, session.connection, contained(session, onEvent));
  const catchUp = async () => log?.catchUp();
  const serverFaults = pairServerFaults(session, reporter, catchUp);
  const requests = captureRequests(session, serverFaults);
  const undo = [
    captureWindowErrors(session, reporter),
    captureConsole(session, reporter, options),
    exposePageContract(session, reporter),
    requests.stop,
    () => log?.stop(),
  ];
  const stop = () => {
    for (const step of undo) step();
  };
  return { session, reporter, requests, serverFaults, endpoint, restarts, catchUp, fetch, stop };
}
