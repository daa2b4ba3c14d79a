import { contained } from '../store/session';
import { parseStack } from '../traces/javascript';
import type { Agent } from './agent';
import type { RequestContext } from './failedRequests';

const userFrameOf = ({ stack = '' }: Error) => parseStack(stack).find(({ library }) => !library);

export interface RequestHooks {
  /** Lets a host stand between the page and `fetch`. If it returns undefined, the request is sent as it is. */
  intercept?(url: URL, init: RequestInit, send: typeof fetch): Promise<Response> | undefined;
  /** It is called with the answer to each of the page's own requests. What it returns is added to a failure. */
  onAnswer?(method: string, url: URL, status: number): RequestContext | undefined;
}

/** Watches `fetch` and `XMLHttpRequest` for failures of the server. Returns its undo. */
export function captureRequests({ session, listFailedRequest }: Agent, hooks: RequestHooks): () => void {
  const originalFetch = window.fetch;
  let active = true;

  function watchedFetch(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
    const send: typeof fetch = (...args) => originalFetch.apply(window, args);
    const isRequest = input instanceof Request;
    const address = isRequest ? input.url : String(input);
    if (!active || !URL.canParse(address, document.baseURI)) return send(input, init);
    const url = new URL(address, document.baseURI);
    const intercepted = isRequest ? undefined : hooks.intercept?.(url, init ?? {}, send);
    if (intercepted) return intercepted;
    const method = (init?.method ?? (isRequest ? input.method : 'GET')).toUpperCase();
    const call = new Error();
    return send(input, init).then((response) => {
      const context = hooks.onAnswer?.(method, url, response.status);
      if (response.status >= 500)
        listFailedRequest(method, url, response.status, response, { ...context, caller: userFrameOf(call) });
      return response;
    });
  }

  const originalOpen = XMLHttpRequest.prototype.open;
  const opened = new WeakMap<XMLHttpRequest, string>();
  const onLoad = contained(session, ({ target }: Event) => {
    const xhr = target as XMLHttpRequest;
    if (!active || !xhr.responseURL) return;
    const [method, url] = [opened.get(xhr) ?? 'GET', new URL(xhr.responseURL)];
    const context = hooks.onAnswer?.(method, url, xhr.status);
    if (xhr.status < 500) return;
    const text = xhr.responseType === 'json' ? JSON.stringify(xhr.response) : xhr.response;
    listFailedRequest(method, url, xhr.status, new Response(text), context);
  });

  function watchedOpen(this: XMLHttpRequest, ...args: Parameters<XMLHttpRequest['open']>) {
    originalOpen.apply(this, args);
    opened.set(this, args[0].toUpperCase());
    this.addEventListener('load', onLoad);
  }

  window.fetch = watchedFetch;
  XMLHttpRequest.prototype.open = watchedOpen as XMLHttpRequest['open'];
  return () => {
    active = false; // Other code may have wrapped these functions since, and then they stay in place.
    if (window.fetch === watchedFetch) window.fetch = originalFetch;
    if (XMLHttpRequest.prototype.open === watchedOpen) XMLHttpRequest.prototype.open = originalOpen;
  };
}
