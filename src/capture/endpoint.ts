import type { PageConfig as SentConfig } from '../../protocol/config';
import { TOKEN_HEADER } from '../protocol/protocol';
import { asRecord, asText, parseJson } from '../utils/json';

export const CONFIG_ATTRIBUTE = 'data-devbar-config';

/** The server's configuration, with the defaults filled in. */
export type PageConfig = SentConfig & typeof DEFAULTS;

const DEFAULTS = {
  silence: [] as string[],
  scriptLines: {} as Record<string, number>,
  scriptColumn: 0,
  redBoxes: true,
};

export function isSameOrigin(url: string): boolean {
  return URL.canParse(url, location.href) && new URL(url, location.href).origin === location.origin;
}

export function readPageConfig(element: Element | null): PageConfig | undefined {
  return pageConfigOf(parseJson(element?.getAttribute(CONFIG_ATTRIBUTE)));
}

/** The server that wrote the configuration also served this script, so only the address of its endpoint is checked. */
export function pageConfigOf(given: unknown): PageConfig | undefined {
  const present = Object.entries(asRecord(given)).filter(([, value]) => value !== null);
  const config = { ...DEFAULTS, ...Object.fromEntries(present) } as PageConfig;
  return asText(config.endpoint) && isSameOrigin(config.endpoint) ? config : undefined;
}

/** The connection to the server. Routes are called through src/protocol/client.ts, which knows their types. */
export interface Endpoint {
  config: PageConfig;
  /** Sends a GET, or a POST when there is a body, with the page's token. */
  request(path: string, body?: unknown, signal?: AbortSignal): Promise<Response>;
  /** Tells the user about a failure of the bar's own. */
  showFailure(message: string): void;
}

/** `fetch` must be the browser's own, so that the bar does not watch itself. */
export function createEndpoint(
  config: PageConfig,
  fetch: typeof window.fetch,
  pageUrl: string,
  showFailure: Endpoint['showFailure'],
): Endpoint {
  let token = config.token ?? '';

  /** A server that was started anew has a new token, which only its page gives out. */
  async function renewToken(): Promise<boolean> {
    const page = await fetch(pageUrl, { headers: { Accept: 'text/html' }, cache: 'no-store' });
    const inert = new DOMParser().parseFromString(await page.text(), 'text/html');
    const renewed = readPageConfig(inert.querySelector(`[${CONFIG_ATTRIBUTE}]`))?.token;
    token = renewed ?? token;
    return renewed !== undefined;
  }

  function send(path: string, body: unknown, signal?: AbortSignal) {
    const headers: Record<string, string> = { [TOKEN_HEADER]: token };
    const init: RequestInit = { headers, signal, cache: 'no-store' };
    if (body !== undefined) {
      headers['Content-Type'] = 'application/json';
      Object.assign(init, { method: 'POST', body: JSON.stringify(body), keepalive: path === 'pause' });
    }
    return fetch(config.endpoint + path, init);
  }

  async function request(path: string, body?: unknown, signal?: AbortSignal) {
    const response = await send(path, body, signal);
    const reason = response.status === 403 && asRecord(parseJson(await response.clone().text())).reason;
    return reason === 'token' && (await renewToken()) ? send(path, body, signal) : response;
  }

  return { config, request, showFailure };
}
