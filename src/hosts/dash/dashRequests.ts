import type { Agent } from '../../capture/agent';
import type { ErrorEntry } from '../../model/errorList';
import { REQUEST_ID_HEADER } from '../../model/protocol';
import { asText, parseJson } from '../../model/shapes';
import type { Source } from '../../model/source';
import type { RendererState } from './renderer';

export const CALLBACK_ROUTE = '_dash-update-component';
const START_ROUTES = ['_dash-layout', '_dash-dependencies'];

/** Whoever wants to follow one request of a callback. */
export interface RequestWatcher {
  onResponse(response: Response): void;
  /** The parsed body, as the renderer reads it. */
  onBody(body: unknown): void;
  onListed(entry: ErrorEntry): void;
}

export interface CallbackRequest {
  id: string;
  callback: string;
  body: string;
  /** A background callback asks again and again whether its job is done. */
  isPoll: boolean;
}

export type Interceptor = (
  route: string,
  url: URL,
  init: RequestInit,
  send: typeof fetch,
) => Promise<Response> | undefined;

/** The body starts with the callback's id. Parsing all of it would cost as much as its inputs are large. */
function callbackIdOf(body: unknown): string | undefined {
  const quoted = typeof body === 'string' ? /^\{"output":("(?:[^"\\]|\\.)*")/.exec(body)?.[1] : undefined;
  return asText(parseJson(quoted));
}

/** Gives each of the renderer's requests an id, by which the server's errors and log lines find it. */
export function tagDashRequests(
  { requests }: Agent,
  watch: (request: CallbackRequest) => RequestWatcher,
  state: Source<RendererState>,
): Interceptor {
  const pageId = Math.random().toString(36).slice(2, 10);
  let sent = 0;
  const refusedOnce = new Set<string>();

  /** With this hook, the renderer answers a first refusal by getting a new token and asking again. */
  function willBeRetried(request: string, status: number): boolean {
    if (refusedOnce.delete(request) || !state.get().hooks?.request_refresh_jwt) return false;
    if (status === 400 || status === 401) refusedOnce.add(request);
    return refusedOnce.has(request);
  }

  return (route, url, init, send) => {
    if (route !== CALLBACK_ROUTE && !START_ROUTES.includes(route)) return undefined;
    const id = `${pageId}-${++sent}`;
    const headers = new Headers(init.headers);
    headers.set(REQUEST_ID_HEADER, id);
    const callback = callbackIdOf(init.body);
    const isPoll = url.searchParams.has('cacheKey');
    const watcher = callback ? watch({ id, callback, body: String(init.body), isPoll }) : undefined;
    return send(url, { ...init, headers }).then((response) => {
      if (!willBeRetried(callback ?? route, response.status) && response.status >= 400) {
        requests.failed(init.method ?? 'GET', url, response, {
          keys: [id, `callback ${callback}`],
          callback: callback ? { id: callback } : undefined,
          fatal: route !== CALLBACK_ROUTE,
          onListed: watcher?.onListed,
        });
      }
      if (!watcher) return response;
      watcher.onResponse(response);
      // Looking over the renderer's shoulder saves parsing the body twice.
      const parse = response.json.bind(response);
      response.json = async () => {
        const body = await parse();
        watcher.onBody(body);
        return body;
      };
      return response;
    });
  };
}
