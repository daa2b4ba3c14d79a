import { cpSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { ROOT } from '../../scripts/commands.mjs';
import { scratchFolder } from '../support/dashApp.ts';
import { type BarDriver, expect, test } from '../support/fixtures.ts';
import { freePort, Server } from '../support/server.ts';
import { edit } from '../support/viteApp.ts';

const HOME = join(ROOT, 'e2e/frameworks');

async function frameworkServer(name: string): Promise<Server> {
  const folder = scratchFolder();
  cpSync(join(HOME, name), folder, { recursive: true });
  for (const part of ['package.json', 'node_modules'])
    cpSync(join(HOME, part), join(folder, part), { recursive: true, verbatimSymlinks: true });
  for (const part of ['package.json', 'dist'])
    cpSync(join(ROOT, part), join(folder, 'node_modules/dash-devbar', part), { recursive: true });
  const command = [process.env.NODE_NEWEST ?? process.execPath, 'node_modules/vite/bin/vite.js'];
  return new Server(await freePort(), command, folder, { NODE_ENV: 'development' }).readyAfter('Local');
}

/** A server-rendered button is there before React has attached its handler. */
async function untilHydrated(page: Page) {
  await page.waitForFunction(() =>
    Object.keys(document.querySelector('main button') ?? {}).some((key) => key.startsWith('__reactProps')),
  );
}

async function expectBoxFixedBySave(page: Page, bar: BarDriver, { folder }: Server, file: string) {
  await untilHydrated(page);
  await page.getByRole('button', { name: 'Count 0' }).click();
  await expect(bar.button('Open the dev bar')).toBeVisible();
  await bar.expectListed();
  await page.getByRole('button', { name: 'Count 1' }).click();
  await expect(bar.boxes).toHaveCount(1);
  await expect(page.getByRole('link', { name: 'Stock' })).toBeVisible();
  await expect(await bar.show("reading 'text'")).toContainText(`${file}:6`);
  await edit(folder, file, 'count.label.text', "'many'");
  await expect(page.getByRole('button', { name: /^Count/ })).toBeVisible();
  await bar.open('layout');
  await expect(bar.element.locator('.tree-row')).toContainText(['Counter']);
}

const FRAMEWORKS = [
  { name: 'reactRouter', home: 'app/home.jsx', loader: 'app/stock.jsx:3' },
  { name: 'tanStackStart', home: 'src/routes/index.tsx', loader: 'src/routes/stock.tsx:6' },
];

for (const { name, home, loader } of FRAMEWORKS) {
  test(`${name} hydrates with nothing listed, and a save mends a red box`, async ({ page, bar, running }) => {
    const server = await running(await frameworkServer(name));
    await page.goto(server.url);
    await expectBoxFixedBySave(page, bar, server, home);
  });

  for (const how of ['a link', 'its address']) {
    test(`${name} lists the error of a loader that is reached by ${how}`, async ({ page, bar, running }) => {
      const server = await running(await frameworkServer(name));
      await page.goto(server.url);
      await untilHydrated(page);
      await (how === 'a link' ? page.getByRole('link', { name: 'Stock' }).click() : page.goto(`${server.url}/stock`));
      await expect(bar.button(/^Open the dev bar/)).toBeVisible();
      await bar.expectListed(/reading 'length'/);
      const details = await bar.show("reading 'length'");
      await expect(details).toContainText(loader);
      await expect(details).toContainText('return shelf.jars.length');
    });
  }
}

test('under a base, a component that the React Compiler rewrote gets a red box at its line', async ({
  page,
  bar,
  running,
}) => {
  const server = await running(await frameworkServer('compiler'));
  expect(await (await page.request.get(`${server.url}/shop/home.jsx`)).text()).toContain('compiler-runtime');
  await page.goto(`${server.url}/shop/`);
  await expectBoxFixedBySave(page, bar, server, 'home.jsx');
});
