import puppeteer, { type Browser, type ElementHandle, type KeyInput, type Page } from 'puppeteer-core';
import { findOnPath } from '../../scripts/chromium.mjs';
import { expect } from '../support/fixtures.ts';

/** Playwright needs WebDriver BiDi commands that Firefox lacks, so Puppeteer drives it. */
export function launchFirefox(): Promise<Browser> {
  const defaultViewport = { width: 1280, height: 800 };
  return puppeteer.launch({ browser: 'firefox', executablePath: findOnPath(['firefox-esr']), defaultViewport });
}

/** Runs in the page. It looks in the bar first, and then in the app. */
function findInPage(selector: string, text: string) {
  const roots = [document.querySelector('dash-devbar')?.shadowRoot, document];
  const all = roots.flatMap((root) => [...(root?.querySelectorAll(selector) ?? [])]);
  const nameOf = (element: Element) => element.getAttribute('aria-label') ?? '';
  return all.find((one) => one.checkVisibility() && `${nameOf(one)} ${one.textContent}`.includes(text));
}

/** A tab that is used with the real mouse and keyboard. Each step waits for its element. */
export class FirefoxTab {
  constructor(readonly page: Page) {}

  async find(selector: string, text = ''): Promise<ElementHandle<Element>> {
    const found = await this.page.waitForFunction(findInPage, { polling: 50 }, selector, text).catch((cause) => {
      throw new Error(`Nothing matches ${selector} with the text "${text}".`, { cause });
    });
    return found as ElementHandle<Element>;
  }

  async click(selector: string, text?: string) {
    await (await this.find(selector, text)).click();
  }

  press(name: string) {
    return this.click('button', name);
  }

  /** Replaces the text of a field. */
  async fill(selector: string, text: string, lastKey?: KeyInput) {
    await (await this.find(selector)).click({ count: 3 });
    await this.page.keyboard.press('Backspace');
    await this.page.keyboard.type(text);
    if (lastKey) await this.page.keyboard.press(lastKey);
  }

  async box(selector: string, text?: string) {
    return (await this.find(selector, text)).evaluate((element): DOMRect => element.getBoundingClientRect().toJSON());
  }

  async drag(from: { x: number; y: number }, by: { x: number; y: number }) {
    const { mouse } = this.page;
    await mouse.move(Math.round(from.x), Math.round(from.y));
    await mouse.down();
    await mouse.move(Math.round(from.x + by.x), Math.round(from.y + by.y), { steps: 3 });
    await mouse.up();
  }

  async expectText(selector: string, text: string | RegExp) {
    const shown = async () => (await this.find(selector)).evaluate((element) => element.textContent ?? '');
    await expect.poll(shown).toMatch(text);
  }

  expectInPanel(text: string | RegExp) {
    return this.expectText('[role="tabpanel"]', text);
  }

  errors() {
    return this.page.evaluate(() => (typeof dashDevbar === 'undefined' ? [] : dashDevbar.errors()));
  }
}
