import { CHECK_KEY, type LostRequest, type Poll, type PollAnswer } from '../../protocol/check';
import { asNumber, asRecord, asText, parseJson } from '../utils/json';
import type { Browser } from './browser';

const POLL = `async (poll) => {
  const update = await window[Symbol.for('${CHECK_KEY}')]?.(poll);
  return JSON.stringify({ update, isBare: !window.dashDevbar && document.readyState === 'complete' });
}`;

export class Tab {
  /** The requests that are in progress. */
  readonly requests = new Map<string, string>();
  url = '';
  status = 0;
  private readonly lost = new Map<string, LostRequest>();

  private constructor(
    private readonly browser: Browser,
    private readonly target: unknown,
    private readonly session: string,
  ) {
    browser.on(session, (method, fields) => this.onEvent(method, fields));
  }

  static async create(browser: Browser): Promise<Tab> {
    const { targetId } = await browser.send('Target.createTarget', { url: 'about:blank' });
    const { sessionId } = await browser.send('Target.attachToTarget', { targetId, flatten: true });
    const tab = new Tab(browser, targetId, String(sessionId));
    await browser.send('Browser.setDownloadBehavior', { behavior: 'deny' });
    await tab.send('Emulation.setFocusEmulationEnabled', { enabled: true }); // a popup must not slow its timers
    await Promise.all([tab.send('Page.enable'), tab.send('Network.enable')]);
    return tab;
  }

  /** Opens a URL, and resolves to whether it returned a page. */
  async open(url: string): Promise<boolean> {
    if (url.includes('#')) await this.send('Page.navigate', { url: 'about:blank' }); // or it would only scroll
    const { frameId, errorText } = await this.send('Page.navigate', { url });
    return !!frameId && (!errorText || errorText === 'net::ERR_HTTP_RESPONSE_CODE_FAILURE');
  }

  /** Polls the page. The result is empty during a navigation. */
  async poll(poll: Pick<Poll, 'order' | 'memory'>): Promise<{ update?: PollAnswer; isBare?: boolean }> {
    const requests = [...this.requests].map(([id, url]) => ({ id, url }));
    const expression = `(${POLL})(${JSON.stringify({ ...poll, requests, lost: [...this.lost.values()] })})`;
    const { result } = await this.send('Runtime.evaluate', { expression, awaitPromise: true });
    return asRecord(parseJson(asText(asRecord(result).value)));
  }

  close(): Promise<unknown> {
    return this.browser.send('Target.closeTarget', { targetId: this.target });
  }

  private send(method: string, params?: object) {
    return this.browser.send(method, params, this.session);
  }

  private onEvent(method: string, fields: Record<string, unknown>) {
    const [id, type] = [String(fields.requestId), String(fields.type)];
    const isPage = type === 'Document' && fields.frameId === this.target;
    if (method === 'Page.javascriptDialogOpening') {
      this.send('Page.handleJavaScriptDialog', { accept: type === 'beforeunload' }).catch(() => {});
    } else if (method === 'Page.frameNavigated' && asRecord(fields.frame).id === this.target) {
      // The browser never reports the end of the previous page's requests, which that page could start until now.
      const pageRequest = asRecord(fields.frame).loaderId;
      for (const other of this.requests.keys()) if (other !== pageRequest) this.requests.delete(other);
      this.lost.clear();
    } else if (method === 'Network.requestWillBeSent') {
      const url = String(asRecord(fields.request).url);
      if (isPage) this.url = url;
      // A worker's script and another site's frame finish in a browser session that this tab does not follow.
      const isFollowed = fields.loaderId && (isPage || !/Document|EventSource|Media/.test(type));
      if (isFollowed && url.startsWith('http')) this.requests.set(id, url);
    } else if (method === 'Network.responseReceived') {
      if (isPage) this.status = asNumber(asRecord(fields.response).status) ?? 0;
      if (type === 'Fetch' || type === 'XHR') this.requests.delete(id); // its body may be a stream without an end
    } else if (method === 'Network.loadingFinished' || method === 'Network.loadingFailed') {
      const url = this.requests.get(id);
      if (url && fields.errorText) {
        const lost = { host: new URL(url).host, type: type.toLowerCase(), reason: String(fields.errorText) };
        this.lost.set(JSON.stringify(lost), lost);
      }
      this.requests.delete(id);
    }
  }
}
