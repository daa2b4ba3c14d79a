/**
 * Gives all tests of a worker the same tab. Dash's development bundles are 10 MB, and Chromium keeps them compiled only
 * while the tab and the port stay the same. That cuts a page load to a third. Playwright's own `reuseContext` would
 * empty the cache between tests.
 */
import type { Browser, BrowserContext, CDPSession, Page } from '@playwright/test';

const BLANK_PATH = '/blank-page-for-clearing';
const EVENTS = ['console', 'dialog', 'download', 'framenavigated', 'load', 'page', 'pageerror', 'popup'];
const REQUEST_EVENTS = ['request', 'requestfailed', 'requestfinished', 'response'];
/** What these methods do cannot be undone, so the tab is not used again after one of them. */
const LASTING_METHODS = ['addInitScript', 'exposeBinding', 'exposeFunction', 'routeWebSocket'];

export class ReusedTab {
  private readonly origins = new Set<string>();
  private readonly viewport;
  private isSpoiled = false;

  private constructor(
    readonly context: BrowserContext,
    readonly page: Page,
    private readonly devTools: CDPSession,
  ) {
    this.viewport = page.viewportSize();
    for (const owner of [context, page]) {
      for (const name of LASTING_METHODS) {
        const method = Reflect.get(owner, name);
        Reflect.set(owner, name, (...given: unknown[]) => {
          this.isSpoiled = true;
          return method.apply(owner, given);
        });
      }
    }
    this.noteOrigins();
  }

  static async open(browser: Browser): Promise<ReusedTab> {
    const context = await browser.newContext();
    const page = await context.newPage();
    const devTools = await context.newCDPSession(page);
    devTools.on('Fetch.requestPaused', ({ requestId }) => {
      const responseHeaders = [{ name: 'Content-Type', value: 'text/html' }];
      const body = btoa('<link rel="icon" href="data:,">');
      void devTools.send('Fetch.fulfillRequest', { requestId, responseCode: 200, responseHeaders, body });
    });
    return new ReusedTab(context, page, devTools);
  }

  private noteOrigins() {
    this.context.on('request', (request) => {
      if (request.isNavigationRequest() && request.url().startsWith('http')) {
        this.origins.add(new URL(request.url()).origin);
      }
    });
  }

  /** A tab's session storage can be emptied only from a page of its origin, and the server has gone by now. */
  private async clearStorage() {
    // A route of Playwright's would turn the cache off.
    await this.devTools.send('Fetch.enable', { patterns: [{ urlPattern: `*${BLANK_PATH}` }] });
    for (const origin of this.origins) {
      await this.page.goto(origin + BLANK_PATH);
      await this.page.evaluate(() => sessionStorage.clear());
      await this.devTools.send('Storage.clearDataForOrigin', { origin, storageTypes: 'local_storage,indexeddb' });
    }
    await this.devTools.send('Fetch.disable');
    this.origins.clear();
  }

  /** Undoes all that a test may have done, apart from filling the cache. Returns false if it had to close the tab. */
  async reset(): Promise<boolean> {
    const { context, page, viewport } = this;
    if (this.isSpoiled || page.isClosed()) {
      await context.close();
      return false;
    }
    for (const owner of [context, page]) {
      for (const event of [...EVENTS, ...REQUEST_EVENTS]) owner.removeAllListeners(event);
      await owner.unrouteAll({ behavior: 'ignoreErrors' });
    }
    for (const other of context.pages()) if (other !== page) await other.close();
    await context.setOffline(false);
    await this.clearStorage();
    await page.goto('about:blank');
    await Promise.all([
      this.devTools.send('Page.resetNavigationHistory'),
      context.clearCookies(),
      context.clearPermissions(),
      context.setExtraHTTPHeaders({}),
      page.setExtraHTTPHeaders({}),
      page.emulateMedia({ colorScheme: 'light', forcedColors: 'none', reducedMotion: 'no-preference' }),
      page.mouse.move(-1, -1),
      viewport && page.setViewportSize(viewport),
    ]);
    this.noteOrigins();
    return true;
  }
}
