import { rmSync } from 'node:fs';
import { test as base, expect, type Page } from '@playwright/test';
import type { PageContract } from '../../src/capture/pageContract.ts';
import { type DashOptions, dashServer } from './dashApp.ts';
import type { Server } from './server.ts';

declare global {
  const dashDevbar: PageContract;
}

export class BarDriver {
  constructor(readonly page: Page) {}

  get element() {
    return this.page.locator('dash-devbar');
  }
  get rows() {
    return this.page.locator('[data-devbar="error"]');
  }
  get details() {
    return this.page.locator('[data-devbar="error-details"]');
  }
  get boxes() {
    return this.page.locator('[data-devbar="crashed"]');
  }
  get graph() {
    return this.page.locator('[data-devbar="graph"][data-state="ready"]');
  }
  get outdated() {
    return this.page.locator('.outdated-row');
  }
  get logLines() {
    return this.page.locator('.log-line');
  }

  button(name: string | RegExp) {
    return this.element.getByRole('button', { name, exact: true });
  }

  errors() {
    return this.page.evaluate(() => dashDevbar.errors());
  }

  async open(panel?: Parameters<PageContract['open']>[0]) {
    await this.page.evaluate((name) => dashDevbar.open(name), panel);
    await expect(this.element.getByRole('tabpanel')).toBeVisible();
  }

  /** Waits until no callback is running and the rules have looked at the page as it is now. */
  async untilChecked() {
    await this.element.locator('[data-checked="true"]').waitFor({ state: 'attached' });
  }

  /** Opens the details of the error whose row has this text. */
  async show(text: string | RegExp) {
    await this.open('errors');
    await this.rows.filter({ hasText: text }).first().click();
    return this.details;
  }

  /** Waits for one row for each key, which is a part of its text, and reads each one's details. */
  async expectExplained(explanations: Record<string, RegExp>, rows = Object.keys(explanations).length) {
    await this.open('errors');
    await expect(this.rows).toHaveCount(rows);
    for (const [row, explanation] of Object.entries(explanations)) {
      await expect(await this.show(row), row).toContainText(explanation);
    }
  }

  /** Waits until the list is exactly this, newest first, as "title ×count". */
  async expectListed(...rows: (string | RegExp)[]) {
    const listed = async () => (await this.errors()).map(({ title, count }) => `${title} ×${count}`);
    const expected = rows.map((row) => (typeof row === 'string' ? row : expect.stringMatching(row)));
    await expect.poll(listed).toEqual(expected);
    // An echo of the same fault would come by a later read of the log.
    await this.page.waitForTimeout(600);
    expect(await listed()).toEqual(expected);
  }
}

interface Fixtures {
  bar: BarDriver;
  /** Stops the server after the test. */
  running(server: Server): Promise<Server>;
  /** Starts a Dash app and opens its page. */
  dash(app: string, options?: DashOptions & { path?: string }): Promise<Server>;
}

export const test = base.extend<Fixtures>({
  bar: ({ page }, use) => use(new BarDriver(page)),

  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  running: async ({}, use, testInfo) => {
    const servers: Server[] = [];
    await use((server) => {
      servers.push(server);
      return server.start();
    });
    for (const server of servers.reverse()) {
      await server.stop();
      if (testInfo.status !== 'passed') console.log(server.terminal.slice(-1500));
      if (server.folder.includes('devbar-test-')) rmSync(server.folder, { recursive: true, force: true });
    }
  },

  dash: ({ page, running }, use) =>
    use(async (app, options) => {
      const server = await running(await dashServer(app, options));
      await page.goto(server.url + (options?.path ?? '/'));
      return server;
    }),
});

export { expect };
