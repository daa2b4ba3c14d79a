import type { Agent } from '../../../capture/agent';
import type { Diagnostic } from '../../../diagnostics/diagnostic';
import { REQUEST_ID_HEADER } from '../../../protocol/protocol';
import { asText, isRecord, parseJson } from '../../../utils/json';
import type { Source } from '../../../utils/signal';
import { settingsOf } from '../renderer/queries';
import type { RendererState } from '../renderer/state';
import type { PasswordFields } from './passwordFields';

export const CALLBACK_ROUTE = '_dash-update-component';
export const PASSWORDS_HEADER = 'X-Devbar-Passwords';
export const LAYOUT_ROUTE = '_dash-layout';
export const DEPENDENCIES_ROUTE = '_dash-dependencies';
const START_ROUTES = [LAYOUT_ROUTE, DEPENDENCIES_ROUTE];

/** Receives the events of one callback request. */
export interface RequestWatcher {
  onResponse(response: Response): void;
  /** Receives the parsed body when the renderer reads it. */
  onBody(body: unknown, text: string): void;
  onListed(entry: Diagnostic): void;
  /** Called when the response is not a callback result, for example a login page. */
  onNoResult(): void;
}

export interface CallbackRequest {
  id: string;
  callback: string;
  body: string;
  /** True for the repeated requests with which a background callback asks whether its job is done. */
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

const RESULT_KEYS = ['response', 'multi', 'cacheKey', 'job', 'sideUpdate', 'progress'];

function isResult(body: unknown): boolean {
  return isRecord(body) && RESULT_KEYS.some((key) => key in body);
}

export interface DashRequests {
  intercept: Interceptor;
  /**
   * Lists a response that made a call fail. Only the renderer knows that it failed, as it may retry with a new token.
   */
  refused(response: Response): void;
}

/** Gives each of the renderer's requests an id, by which the server's errors and log lines find it. */
export function tagDashRequests(
  { listFailedRequest, reporter }: Agent,
  watch: (request: CallbackRequest) => RequestWatcher,
  state: Source<RendererState>,
  passwords: PasswordFields,
  onLayout: (response: Response) => void,
): DashRequests {
  const pageId = Math.random().toString(36).slice(2, 10);
  const listers = new WeakMap<Response, () => void>();
  let sent = 0;

  /** The renderer never finishes a call whose response it cannot parse, and its error message names no callback. */
  function followCallback(response: Response, list: (answer: Response) => void, watcher?: RequestWatcher) {
    const type = response.headers.get('Content-Type') ?? '';
    const looksRight = response.status === 204 || (response.status === 200 && type.includes('json'));
    const copy = looksRight && !response.redirected ? undefined : response.clone();
    listers.set(response, () => list(copy ?? response));
    watcher?.onResponse(response);
    const readText = response.text.bind(response);
    // After a 400 or 401 the renderer reads the body twice, and the second read would throw.
    response.text = () =>
      readText().catch((error) => {
        reporter.claimForGood(error);
        throw error;
      });
    // Wrapping the renderer's own `json()` call avoids parsing the body twice.
    response.json = async () => {
      const text = await readText().catch(() => '');
      const body = parseJson(text);
      if (isResult(body)) {
        watcher?.onBody(body, text);
        return body;
      }
      list(copy ?? new Response(text));
      watcher?.onNoResult();
      const error = new SyntaxError("The server's answer is not a callback's result.");
      reporter.claimForGood(error);
      throw error;
    };
  }

  const intercept: Interceptor = (route, url, init, send) => {
    const isCallback = route === CALLBACK_ROUTE;
    if (!isCallback && !START_ROUTES.includes(route)) return undefined;
    const id = `${pageId}-${++sent}`;
    const headers = new Headers(init.headers);
    headers.set(REQUEST_ID_HEADER, id);
    const passwordIds = passwords.header();
    if (passwordIds) headers.set(PASSWORDS_HEADER, passwordIds);
    const callback = callbackIdOf(init.body);
    const isPoll = url.searchParams.has('cacheKey');
    const watcher = callback ? watch({ id, callback, body: String(init.body), isPoll }) : undefined;
    const list = (answer: Response) =>
      listFailedRequest(init.method ?? 'GET', url, answer.status, answer, {
        keys: [id, `callback ${callback}`],
        callback: callback ? { id: callback } : undefined,
        fatal: !isCallback,
        onListed: watcher?.onListed,
      });

    return send(url, { ...init, headers }).then((response) => {
      if (isCallback) followCallback(response, list, watcher);
      else if (isBadStart(route, response)) list(response);
      else if (route === LAYOUT_ROUTE && response.ok) onLayout(response);
      return response;
    });
  };

  const refusedOnce = new Set<string>();

  function isBadStart(route: string, { ok, status, headers }: Response): boolean {
    const mayRetry = settingsOf(state.get()).retriesWithNewToken && (status === 400 || status === 401);
    if (!refusedOnce.delete(route) && mayRetry) {
      refusedOnce.add(route);
      return false;
    }
    return !ok || !headers.get('Content-Type')?.includes('json');
  }

  return { intercept, refused: (response) => listers.get(response)?.() };
}
