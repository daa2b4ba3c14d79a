// Safari's engine, as WebKitGTK builds it.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dashServer, scratchFolder } from '../support/dashApp.ts';
import { test as base, expect } from '../support/fixtures.ts';
import { freePort, Server } from '../support/server.ts';
import { smallApp } from '../support/smallApp.ts';
import { WebDriverSession } from './webDriver.ts';

const test = base.extend<{ webKit: WebDriverSession }>({
  webKit: async ({ running }, use) => {
    const [folder, port] = [scratchFolder(), await freePort()];
    const command = ['xvfb-run', '--auto-servernum', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`];
    const driver = await running(new Server(port, command, folder, { HOME: folder, TMPDIR: folder }));
    const session = await WebDriverSession.start(driver.url);
    await use(session);
    await session.end();
    await driver.stop('SIGTERM'); // so that Xvfb gives its display back
  },
});

const inPage = (selector: string) => `document.querySelector(${JSON.stringify(selector)})`;
const inBar = (selector: string) => `${inPage('dash-devbar')}?.shadowRoot.querySelector(${JSON.stringify(selector)})`;
const textOf = (webKit: WebDriverSession, element: string) => () => webKit.evaluate(`${element}?.textContent ?? ''`);
const listed = (webKit: WebDriverSession) => () => webKit.evaluate('dashDevbar.errors()');

test('every panel shows the app', async ({ running, webKit }) => {
  await webKit.goto((await running(await dashServer(smallApp()))).url);
  await expect.poll(textOf(webKit, inPage('[data-devbar="crashed"]'))).toContain('broken');
  await webKit.click(inPage('#go'));
  await webKit.evaluate('dashDevbar.open()');
  for (const [panel, text] of Object.entries({
    errors: /ZeroDivisionError.*divide · app.py:7.*Div #broken · app.py:3/s,
    logs: /ZeroDivisionError/,
    callbacks: /^(?!.*Plain layout).*divide: failed/s,
    layout: /#broken.*crashed/s,
    assets: /dash_renderer/,
  })) {
    await expect.poll(textOf(webKit, inBar(`#tab-${panel}`))).not.toBe('');
    await webKit.click(inBar(`#tab-${panel}`));
    await expect.poll(textOf(webKit, inBar(`[aria-labelledby=tab-${panel}]`))).toMatch(text);
  }
  expect(await listed(webKit)()).toMatchObject([{ count: 1 }, { count: 1 }]);
});

test('the pointer explains a button without pressing it', async ({ running, webKit }) => {
  const files = { 'assets/look.css': '#go { color: red }\n#go { color: blue !important }' };
  await webKit.goto((await running(await dashServer(smallApp().replace('{"a": 1}', '"fine"'), { files }))).url);
  await expect.poll(() => webKit.evaluate(`!!${inBar('.launcher > .icon-button')} && !!${inPage('#go')}`)).toBe(true);
  await webKit.click(inBar('.launcher > .icon-button'));
  await expect.poll(textOf(webKit, inBar('.pointer-hint'))).toContain('Escape');
  await webKit.click(inPage('#go'));
  await expect.poll(textOf(webKit, inBar('.inspect-summary'))).toMatch(/lost to .*look.css:2.*sets off divide/);
  expect(await listed(webKit)()).toEqual([]);
});

test("a script's error gets its place from WebKit's form of a stack", async ({ running, webKit }) => {
  const files = { 'assets/stock.js': 'function count(shelf) {\n  return shelf.jars;\n}\ncount(null);\n' };
  await webKit.goto((await running(await dashServer(smallApp().replace('{"a": 1}', '"fine"'), { files }))).url);
  await expect
    .poll(listed(webKit))
    .toMatchObject([{ title: expect.stringMatching(/^TypeError/), place: expect.stringMatching(/stock.js:2$/) }]);
});

test('a broken save shows, and a good one brings the app back', async ({ running, webKit }) => {
  const source = smallApp().replace('{"a": 1}', '"first"');
  const { url, folder } = await running(await dashServer(source));
  await webKit.goto(url);
  await webKit.evaluate('dashDevbar.open()');
  await expect.poll(textOf(webKit, inBar('[role=status]'))).toContain('Hot reload on');
  await expect
    .poll(() => webKit.evaluate('performance.getEntries().some(({ name }) => /_reload-hash/.test(name))'))
    .toBe(true);
  writeFileSync(join(folder, 'app.py'), source.replace('id="go")', 'id="go"'));
  await expect.poll(listed(webKit)).toMatchObject([{ title: expect.stringMatching(/^SyntaxError/), count: 1 }]);
  writeFileSync(join(folder, 'app.py'), source.replace('"first"', '"mended"'));
  await expect.poll(textOf(webKit, inPage('#broken'))).toBe('mended');
  expect(await listed(webKit)()).toEqual([]);
});
