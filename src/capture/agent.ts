import { addNotice, contained, type Session, setConnection } from '../store/session';
import { type ConsoleOptions, captureConsole } from './consoleMessages';
import { createEndpoint, type Endpoint, type PageConfig } from './endpoint';
import type { LoadBodyParser, RequestContext } from './failedRequests';
import { exposePageContract, type LoadedBar } from './pageContract';
import { capturePasswords } from './passwordInputs';
import type { Reporter } from './reporter';
import type { captureServer } from './serverCapture';
import type { BrowserFailure } from './serverFaults';
import { captureWindowErrors } from './windowErrors';

const CLIENT_WAIT_MS = 3000;

/** The running capture of a page. The bar loads later, and reads what capture has put into the store. */
export interface Agent {
  session: Session;
  reporter: Reporter;
  endpoint?: Endpoint;
  /** Lists a failed response as an error, and does not consume it. */
  listFailedRequest(method: string, url: URL, status: number, response: Response, context?: RequestContext): void;
  /** Lists a failure of the server that the browser has seen, unless the server reports it too. */
  listBrowserFailure(failure: BrowserFailure): Promise<void>;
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
  loadServerCapture(): Promise<typeof captureServer>;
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

  session.dispatch({ type: 'saves/paused', isPaused: config?.edits?.isPaused === true });

  const server = options
    .loadServerCapture()
    .then((capture) => capture(session, reporter, endpoint, options.loadBodyParser));
  const undo = [
    captureWindowErrors(session, reporter),
    captureConsole(session, reporter, options),
    capturePasswords(session),
    exposePageContract(session, reporter, options.bar),
    () => server.then(({ log }) => log?.stop()),
  ];
  return {
    session,
    reporter,
    endpoint,
    fetch,
    listFailedRequest: contained(session, (method, url, status, response, context) => {
      const copy = response.clone();
      void server.then(({ listFailedRequest }) => listFailedRequest(method, url, status, copy, context));
    }),
    listBrowserFailure: async (failure) => (await server).seenInBrowser(failure),
    async catchUp() {
      // If the log's client does not load, the log is out of reach, and nobody should wait for it.
      const loaded = await Promise.race([
        server,
        new Promise<undefined>((resume) => setTimeout(resume, CLIENT_WAIT_MS)),
      ]);
      return loaded?.log?.catchUp();
    },
    stop() {
      for (const step of undo) step();
    },
  };
}
