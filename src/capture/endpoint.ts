import { TOKEN_HEADER } from '../protocol/protocol';
import { asList, asNumber, asRecord, asText, isRecord, parseJson } from '../utils/json';

export const CONFIG_ATTRIBUTE = 'data-devbar-config';

/** What the server writes into the page for the bar. */
export interface PageConfig {
  /** The routes' common start, such as `/_devbar/`. */
  endpoint: string;
  token?: string;
  journal?: string;
  /** The journal's newest number when the page was served. Older errors belong to other pages. */
  since?: number;
  /** When the server's process began. Its errors outside any request are news to every page. */
  startedAt?: number;
  /** The time of the server's latest word on restarting when the page was served. */
  restartedAt?: number;
  /** Why this page gets no token. */
  refused?: string;
  /** The folder behind each URL prefix of the user's own scripts. */
  sourceRoots?: Record<string, unknown>;
  /** The page's line at which each inline clientside function starts, by its name. */
  scriptLines: Record<string, unknown>;
  /** How many characters stand before each of them on that line. */
  scriptColumn: number;
  /** Which state of the app's code served the page. Missing where live edits are off. */
  edits?: Record<string, unknown>;
  /** Differs between pages whose scripts, styles or settings do. */
  shell?: string;
  hiddenPanels?: string[];
  /** The rules whose warnings the team has silenced. */
  silence: string[];
  redBoxes?: boolean;
  dashMenu?: boolean;
  /** The page stands in for one that the server failed to build. */
  failedPage?: boolean;
}

export function isSameOrigin(url: string): boolean {
  return URL.canParse(url, location.href) && new URL(url, location.href).origin === location.origin;
}

export function readPageConfig(element: Element | null): PageConfig | undefined {
  return pageConfigOf(asRecord(parseJson(element?.getAttribute(CONFIG_ATTRIBUTE))));
}

export function pageConfigOf(config: Record<string, unknown>): PageConfig | undefined {
  const endpoint = asText(config.endpoint);
  if (!endpoint || !isSameOrigin(endpoint)) return undefined;
  return {
    endpoint,
    token: asText(config.token),
    journal: asText(config.journal),
    since: asNumber(config.since),
    startedAt: asNumber(config.startedAt),
    restartedAt: asNumber(config.restartedAt),
    refused: asText(config.refused),
    edits: isRecord(config.edits) ? config.edits : undefined,
    shell: asText(config.shell),
    hiddenPanels: asList(config.hiddenPanels, asText),
    silence: asList(config.silence, asText),
    sourceRoots: asRecord(config.sourceRoots),
    scriptLines: asRecord(config.scriptLines),
    scriptColumn: asNumber(config.scriptColumn) ?? 0,
    redBoxes: config.redBoxes !== false,
    dashMenu: config.dashMenu === true,
    failedPage: config.failedPage === true,
  };
}

/** The gate's answer. It is known by its name, since the log's client is bundled apart. */
class Refusal extends Error {
  override name = 'Refusal';
}

export interface Endpoint {
  config: PageConfig;
  /** A GET, or a POST when there is a body. Throws `Refusal` with the server's words. */
  request(route: string, body?: unknown, signal?: AbortSignal): Promise<Response>;
  json(route: string, body?: unknown): Promise<unknown>;
}

/** `fetch` must be the browser's own, so that the bar does not watch itself. */
export function createEndpoint(config: PageConfig, fetch: typeof window.fetch, pageUrl: string): Endpoint {
  let token = config.token ?? '';

  /** A server that was started anew has a new token, which only its page gives out. */
  async function renewToken(): Promise<boolean> {
    const page = await fetch(pageUrl, { headers: { Accept: 'text/html' }, cache: 'no-store' });
    const inert = new DOMParser().parseFromString(await page.text(), 'text/html');
    const renewed = readPageConfig(inert.querySelector(`[${CONFIG_ATTRIBUTE}]`))?.token;
    token = renewed ?? token;
    return renewed !== undefined;
  }

  function send(route: string, body: unknown, signal?: AbortSignal) {
    const headers: Record<string, string> = { [TOKEN_HEADER]: token };
    const init: RequestInit = { headers, signal, cache: 'no-store' };
    if (body !== undefined) {
      headers['Content-Type'] = 'application/json';
      Object.assign(init, { method: 'POST', body: JSON.stringify(body), keepalive: route === 'pause' });
    }
    return fetch(config.endpoint + route, init);
  }

  const reasonOf = async (response: Response) => asRecord(parseJson(await response.clone().text()));

  async function request(route: string, body?: unknown, signal?: AbortSignal) {
    let response = await send(route, body, signal);
    if (response.status === 403 && (await reasonOf(response)).reason === 'token' && (await renewToken())) {
      response = await send(route, body, signal);
    }
    if (response.ok) return response;
    const message = asText((await reasonOf(response)).message) ?? `The server answered ${response.status}.`;
    throw response.status === 403 ? new Refusal(message) : new Error(message);
  }

  return { config, request, json: async (route, body) => (await request(route, body)).json() };
}
