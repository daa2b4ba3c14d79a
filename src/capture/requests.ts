import type { FailedRequest, Fault } from '../diagnostics/fault';
import { contained, type Session } from '../store/session';
import { traceOfAnswer } from '../traces/answers';
import type { readErrorBody } from '../traces/errorBody';
import { parseStack } from '../traces/javascript';
import { withoutQuery } from '../utils/withoutQuery';
import type { ServerFaults, Sighting } from './serverFaults';

const userFrameOf = ({ stack = '' }: Error) => parseStack(stack).find(({ library }) => !library);

const MAX_BODY = 1_000_000;

/** What a host knows about one of its own requests. */
export type RequestContext = Partial<Sighting> & Pick<Fault, 'callback'>;

export interface Requests {
  /** Lets a host stand between the page and `fetch`. Undefined leaves the request as it is. */
  intercept?(url: URL, init: RequestInit, send: typeof fetch): Promise<Response> | undefined;
  /** Told of the answer to each of the page's own requests. What it returns is added to a failure. */
  onAnswer?(method: string, url: URL, status: number): RequestContext | undefined;
  /** Lists a failed response, without consuming it. */
  failed(method: string, url: URL, response: Response, context?: RequestContext): void;
  stop(): void;
}

/** The parsers of error pages are too large for the page's first script. */
export type LoadBodyParser = () => Promise<typeof readErrorBody>;

type Answer = Pick<FailedRequest, 'status' | 'redirectedTo'>;

function decoderFor({ headers }: Response): TextDecoderStream {
  try {
    return new TextDecoderStream(/charset="?([\w-]+)/i.exec(headers.get('Content-Type') ?? '')?.[1]);
  } catch {
    return new TextDecoderStream(); // a character set that the browser does not know
  }
}

/** Reads no further than the limit, since a body may never end. */
async function readBounded(response: Response): Promise<string> {
  const reader = response.body?.pipeThrough(decoderFor(response)).getReader();
  let text = '';
  try {
    while (reader && text.length < MAX_BODY) {
      const chunk = await reader.read();
      if (chunk.done) break;
      text += chunk.value;
    }
    reader?.cancel().catch(() => {});
  } catch {
    // What arrived before the connection broke is still worth showing.
  }
  return text;
}

export function captureRequests(session: Session, serverFaults: ServerFaults, loadParser: LoadBodyParser): Requests {
  async function describe(request: FailedRequest) {
    const parse = await loadParser().catch(() => undefined);
    return parse?.(request) ?? { trace: traceOfAnswer(request), request };
  }

  function list(method: string, url: URL, answer: Answer, body: Promise<string>, context?: RequestContext) {
    const target = url.pathname + url.search;
    const shown = context?.callback ? url.pathname : target;
    const request = { method, url: url.origin === location.origin ? shown : url.href, ...answer };
    void serverFaults.sighted({
      ...context,
      keys: [...(context?.keys ?? []), `${method} ${target}`],
      fallback: async () => ({
        kind: context?.callback ? 'callback' : 'request',
        origin: 'server',
        severity: 'error',
        callback: context?.callback,
        ...(await describe({ ...request, body: await body })),
      }),
    });
  }

  const originalFetch = window.fetch;
  let active = true;

  function watchedFetch(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
    const send: typeof fetch = (...args) => originalFetch.apply(window, args);
    const isRequest = input instanceof Request;
    const address = isRequest ? input.url : String(input);
    if (!active || !URL.canParse(address, document.baseURI)) return send(input, init);
    const url = new URL(address, document.baseURI);
    const intercepted = isRequest ? undefined : requests.intercept?.(url, init ?? {}, send);
    if (intercepted) return intercepted;
    const method = (init?.method ?? (isRequest ? input.method : 'GET')).toUpperCase();
    const call = new Error();
    return send(input, init).then((response) => {
      const context = requests.onAnswer?.(method, url, response.status);
      if (response.status >= 500) requests.failed(method, url, response, { ...context, caller: userFrameOf(call) });
      return response;
    });
  }

  const originalOpen = XMLHttpRequest.prototype.open;
  const opened = new WeakMap<XMLHttpRequest, string>();
  const onLoad = contained(session, ({ target }: Event) => {
    const xhr = target as XMLHttpRequest;
    if (!active || !xhr.responseURL) return;
    const [method, url] = [opened.get(xhr) ?? 'GET', new URL(xhr.responseURL)];
    const context = requests.onAnswer?.(method, url, xhr.status);
    if (xhr.status < 500) return;
    const text = xhr.responseType === 'json' ? JSON.stringify(xhr.response) : xhr.response;
    const body = readBounded(new Response(text));
    list(method, url, { status: xhr.status }, body, context);
  });

  function watchedOpen(this: XMLHttpRequest, ...args: Parameters<XMLHttpRequest['open']>) {
    originalOpen.apply(this, args);
    opened.set(this, args[0].toUpperCase());
    this.addEventListener('load', onLoad);
  }

  const requests: Requests = {
    failed: contained(session, (method, url, response, context) => {
      // The app is down, and the reason is listed already.
      if (response.headers.has('X-Devbar-Down')) return;
      const redirectedTo = response.redirected ? withoutQuery(response.url).replace(location.origin, '') : undefined;
      list(method, url, { status: response.status, redirectedTo }, readBounded(response.clone()), context);
    }),
    stop() {
      active = false; // someone may have wrapped ours since
      if (window.fetch === watchedFetch) window.fetch = originalFetch;
      if (XMLHttpRequest.prototype.open === watchedOpen) XMLHttpRequest.prototype.open = originalOpen;
    },
  };
  window.fetch = watchedFetch;
  XMLHttpRequest.prototype.open = watchedOpen as XMLHttpRequest['open'];
  return requests;
}
