import { addNotice, type Session, setConnection } from '../store/session';
import { createSignal, type Signal, type Source } from '../utils/signal';
import { type ConsoleOptions, captureConsole } from './consoleMessages';
import { createEndpoint, type Endpoint, type PageConfig } from './endpoint';
import { type FailedRequestLister, failedRequestLister, type LoadBodyParser } from './failedRequests';
import { exposePageContract, type LoadedBar } from './pageContract';
import { capturePasswords } from './passwordInputs';
import type { Reporter } from './reporter';
import type { followServer, Restart } from './serverEvents';
import { pairServerFaults, type ServerFaults } from './serverFaults';
import { captureWindowErrors } from './windowErrors';

const CLIENT_WAIT_MS = 3000;

/** All the sources, running. The UI is loaded later and reads what they have gathered. */
export interface Agent {
  session: Session;
  reporter: Reporter;
  listFailedRequest: FailedRequestLister;
  serverFaults: ServerFaults;
  endpoint?: Endpoint;
  /** The server's latest word on restarting. `isPast` if it came before this page. */
  restarts: Source<Restart | undefined>;
  /** The user has paused saves, in this tab or in another. */
  isPaused: Signal<boolean>;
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
  /** The log's client need not hold up the page, as the server keeps what happens meanwhile. */
  loadFollower(): Promise<typeof followServer>;
  loadBodyParser: LoadBodyParser;
  /** Gives undefined until the bar has loaded. */
  bar(): LoadedBar | undefined;
}

export function startAgent(session: Session, reporter: Reporter, options: AgentOptions): Agent {
  const { config } = options;
  const fetch = window.fetch.bind(window);
  const showFailure = (message: string) => addNotice(session, message);
  const endpoint = config && !config.refused ? createEndpoint(config, fetch, options.pageUrl, showFailure) : undefined;
  if (config?.refused) setConnection(session, { state: 'refused', problem: config.refused });

  const restarts = createSignal<Restart | undefined>(undefined);
  const isPaused = createSignal(config?.edits?.isPaused === true);

  const catchUp = async (): Promise<boolean | undefined> => {
    // Without its client, the log is out of reach, and a failure must not wait for it.
    const client = await Promise.race([log, new Promise<undefined>((resume) => setTimeout(resume, CLIENT_WAIT_MS))]);
    return client?.catchUp();
  };
  const serverFaults = pairServerFaults(session, reporter, catchUp);
  const log =
    endpoint &&
    options.loadFollower().then((follow) => follow(session, endpoint, serverFaults, { restarts, isPaused }));
  const listFailedRequest = failedRequestLister(session, serverFaults, options.loadBodyParser);
  const undo = [
    captureWindowErrors(session, reporter),
    captureConsole(session, reporter, options),
    capturePasswords(session),
    exposePageContract(session, reporter, options.bar),
    () => log?.then((client) => client.stop()),
  ];
  const stop = () => {
    for (const step of undo) step();
  };
  return { session, reporter, listFailedRequest, serverFaults, endpoint, restarts, isPaused, catchUp, fetch, stop };
}
