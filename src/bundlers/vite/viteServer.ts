/** What the plugin does in the dev server: the endpoint, the errors of requests and builds, and the tags for each page. */
import { AsyncLocalStorage } from 'node:async_hooks';
import type { IncomingMessage } from 'node:http';
import type { Connect, HotPayload, ViteDevServer } from 'vite';
import { isRecord } from '../../utils/json';
import { createAppModules } from '../core/appModules';
import { followBackEnds, isProxied } from '../core/backEnds';
import { createEndpoint, type DevbarOptions } from '../core/endpoint';
import { describeEnvironment } from '../core/environment';
import { watchLoggedErrors } from '../core/loggedErrors';
import { createOpenErrors } from '../core/openErrors';
import { listWhileListening } from '../core/runningApps';
import { addToPage } from '../core/servedPages';
import { watchServerFunctions } from '../core/serverFunctions';
import { trackBrokenModules } from './brokenModules';
import { watchFailedRestarts } from './failedRestarts';
import { CLIENT_ID, EARLY_SCRIPT } from './viteClient';

type Endpoint = ReturnType<typeof createEndpoint>;
type BrokenModules = ReturnType<typeof trackBrokenModules>;

const RESTART_ERROR = 'restart';

/**
 * Vite announces a request's exception to the page as if it were a build error. Returns a handler that tells them
 * apart.
 */
function reportErrors(
  server: ViteDevServer,
  endpoint: Endpoint,
  brokenModules: BrokenModules,
): Connect.ErrorHandleFunction {
  let isRequestError = false;
  const { hot } = server.environments.client;
  const send = hot.send.bind(hot) as (...args: unknown[]) => void;
  hot.send = (...args: unknown[]) => {
    const payload = args[0] as HotPayload;
    if (payload.type === 'error' && isRequestError) return;
    if (payload.type === 'error') brokenModules.report(payload.err);
    send(...args);
  };
  return (error, request, _response, next) => {
    isRequestError = !(isRecord(error) && (error.plugin || error.loc));
    endpoint.failed(request, isRequestError ? { error } : 'reported');
    next(error);
    isRequestError = false;
  };
}

/**
 * Adds the handler just before Vite's own, and so after every framework's middleware. The middleware list is complete
 * only at the first request.
 */
function addErrorHandler({ stack }: Connect.Server, handle: Connect.ErrorHandleFunction) {
  if (!stack.some((layer) => layer.handle === handle)) stack.splice(-1, 0, { route: '', handle });
}

/**
 * Lists the plugins that the app has added. Vite's own are named `vite:…`, but so are React's. One package often adds
 * several, named `<package>:<part>`.
 */
function addedPlugins({ config }: ViteDevServer): string[] {
  const names = config.plugins.map(({ name }) => name.replace(/^vite:(react).*/, '$1').replace(/:.*/, ''));
  return names.filter((name) => !['vite', 'builtin', 'native', 'alias'].includes(name));
}

export function attachTo(server: ViteDevServer, options: DevbarOptions, deletedScripts: Map<string, string>) {
  const { base, root } = server.config;
  const { proxy = {} } = server.config.server;
  const clientUrl = base + CLIENT_ID.slice(1);
  const currentRequest = new AsyncLocalStorage<{ request: IncomingMessage; hasTags: boolean }>();
  const endpoint = createEndpoint({ ...options, base }, deletedScripts);
  const modules = createAppModules(server);
  const backEnds = followBackEnds(proxy, endpoint.journal);
  const openErrors = createOpenErrors(endpoint.journal);
  const brokenModules = trackBrokenModules(server, openErrors);
  const errorHandler = reportErrors(server, endpoint, brokenModules);
  endpoint.routes['GET outline'] = (query) => modules.outline(query.get('module') ?? '', query.get('from') ?? '');
  endpoint.routes['GET environment'] = async () => describeEnvironment(root, addedPlugins(server));
  listWhileListening(server, endpoint.token);

  function onHandledError(error: Error) {
    const request = currentRequest.getStore()?.request;
    if (request) endpoint.failed(request, { error, wasLogged: true });
  }
  const watchers = [
    watchLoggedErrors(onHandledError),
    watchServerFunctions(onHandledError),
    watchFailedRestarts(server.config.logger, (description) => openErrors.set(RESTART_ERROR, description)),
    brokenModules.stop,
  ];

  /** A failed restart concerns every page. Its error lasts until a successful restart replaces this server. */
  function configFor(request: IncomingMessage | undefined, since?: number): string {
    const config = endpoint.configAttribute(request, { [base]: root }, since);
    openErrors.repeat(RESTART_ERROR);
    return config;
  }

  function tagsForRendered(request: IncomingMessage, since: number): string {
    const config = configFor(request, since);
    return `<script data-server-rendered ${config}>${EARLY_SCRIPT}import("${clientUrl}");</script>`;
  }

  server.middlewares.use((request, response, next) => {
    const { url = '', headers } = request;
    const [current, since] = [{ request, hasTags: false }, endpoint.journal.head];
    addErrorHandler(server.middlewares, errorHandler);
    response.on('finish', brokenModules.dropUnused);
    if (headers.accept?.includes('text/html')) backEnds.askAgain();
    if (backEnds.reportsFor(url)) endpoint.failed(request, 'reported');
    if (!url.includes('/_devbar/') && !isProxied(url, Object.keys(proxy)))
      addToPage(request, response, () => (current.hasTags ? undefined : tagsForRendered(request, since)));
    currentRequest.run(current, () => endpoint.middleware(request, response, next));
  });

  return {
    modules,
    tagsForIndex(): string {
      const current = currentRequest.getStore();
      if (current) current.hasTags = true;
      const config = configFor(current?.request);
      return `<script ${config}>${EARLY_SCRIPT}</script><script type="module" src="${clientUrl}"></script>`;
    },
    stop() {
      for (const step of [endpoint.close, backEnds.stop, ...watchers]) step();
    },
  };
}
