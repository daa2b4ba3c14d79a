import type { Browser } from 'puppeteer-core';
import { examplesOf } from '../../src/ruleTests/examples.ts';
import { appSource, dashServer } from '../support/dashApp.ts';
import { test as base, expect } from '../support/fixtures.ts';
import { examplesProject, pageOf } from '../support/reactExamples.ts';
import { edit as editDash } from '../support/saving.ts';
import { smallApp } from '../support/smallApp.ts';
import { edit, viteProject, viteServer } from '../support/viteApp.ts';
import { FirefoxTab, launchFirefox } from './firefoxTab.ts';

const test = base.extend<{ tab: FirefoxTab }, { firefox: Browser }>({
  firefox: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const browser = await launchFirefox();
      await use(browser);
      await browser.close();
    },
    { scope: 'worker' },
  ],
  tab: async ({ firefox }, use, testInfo) => {
    const context = await firefox.createBrowserContext();
    const page = await context.newPage();
    await use(new FirefoxTab(page));
    if (testInfo.status !== 'passed')
      await page.screenshot({ path: testInfo.outputPath('tab.png') as `${string}.png` });
    await context.close();
  },
});

const DETAILS = '[data-devbar="error-details"]';
const ROW = '[data-devbar="error"]';

test('each panel shows a crash and a failed callback, which count once', async ({ tab, running }) => {
  await tab.page.goto((await running(await dashServer(smallApp()))).url);
  await tab.find('[data-devbar="crashed"]');
  await tab.click('#go');
  await tab.press('Open the dev bar');
  for (const [panel, text] of Object.entries({
    Errors: /ZeroDivisionError.*divide · app.py:7.*Div #broken · app.py:3/s,
    Logs: /ZeroDivisionError/,
    Callbacks: /^(?!.*Plain layout).*divide: failed/s,
    Layout: /#broken.*crashed/s,
    Assets: /dash_renderer/,
  })) {
    await tab.click('[role="tab"]', panel);
    await tab.expectInPanel(text);
  }
  expect((await tab.errors()).map(({ count }) => count)).toEqual([1, 1]);
});

const FAILING = appSource(`
  app.layout = html.Div([dcc.Input(id="name"), html.Div(id="greeting"), html.Div(id="out")])
  app.clientside_callback("name => name.trim()", Output("greeting", "children"), Input("name", "value"))
  @callback(Output("out", "children"), Input("out", "id"))
  def weigh(_):
      sacks = [3, 4]
      return sacks[2]
`);

test("Errors: a script's line, a clientside cause, variables and the console", async ({ tab, running }) => {
  const files = { 'assets/scale.js': "function tare() {\n  throw new RangeError('too heavy');\n}\ntare();" };
  const server = await running(await dashServer(FAILING, { files }));
  await tab.page.goto(server.url);
  await expect.poll(() => tab.errors()).toHaveLength(3);
  await tab.press('Open the dev bar');
  await tab.click(ROW, 'too heavy');
  await tab.expectText(DETAILS, /assets\/scale.js:2 in tare.*throw new RangeError/s);
  await tab.click(ROW, 'TypeError');
  await tab.expectText(DETAILS, /name has no value.*Fix.*app.py:4/s);
  await tab.click(ROW, 'IndexError');
  await tab.expectText(DETAILS, /app.py:8.*sacks =\s*\[3, 4]/s);

  await tab.press('Console in weigh');
  await expect.poll(() => server.terminal).toMatch(/code is [\d-]{11}/);
  await tab.fill('[placeholder="000-000-000"]', /code is ([\d-]{11})/.exec(server.terminal)?.[1] ?? '', 'Enter');
  await tab.click(`${DETAILS} button`, 'Run again');
  await tab.fill('[aria-label="Python"]', 'sum(sacks) * 6', 'Enter');
  await tab.expectText(`${DETAILS} [role="log"]`, '42');
});

const BAKERY = appSource(`
  import time
  app.layout = html.Div([dcc.Input(id="loaves", value="2"), html.Button("Bake", id="go"), html.P(id="order"), html.P(id="oven")])
  @callback(Output("order", "children"), Input("loaves", "value"))
  def take_order(loaves):
      return f"{loaves} loaves"
  @callback(Output("oven", "children"), Input("go", "n_clicks"), prevent_initial_call=True)
  def bake(clicks):
      for number in range(300):
          print("tray", number)
      time.sleep(0.6)
      return "baked"
`);

test('Logs, Callbacks and Speed follow a slow callback', async ({ tab, running }) => {
  await tab.page.goto((await running(await dashServer(BAKERY))).url);
  await tab.press('Open the dev bar');
  await tab.click('[role="tab"]', 'Logs');
  await tab.click('#go');
  await tab.expectText('#oven', 'baked');
  await expect.poll(async () => (await tab.box('.log-line', 'tray 299')).bottom).toBeLessThanOrEqual(800);
  await tab.page.mouse.move(600, 720);
  await tab.page.mouse.wheel({ deltaY: -400 });
  await tab.find('[aria-label="Follow new lines"][aria-pressed="false"]');
  await tab.fill('[type="search"]', 'tray 117');
  await tab.expectText('.log-line', /bake.*tray 117/);

  await tab.click('[role="tab"]', 'Callbacks');
  const node = () => tab.box('[data-state="ready"] .node-callback[data-status="done"]', 'bake');
  const fitted = await node();
  await tab.press('Zoom out');
  await expect.poll(async () => (await node()).width).toBeLessThan(fitted.width * 0.9);
  await tab.drag({ x: 60, y: 700 }, { x: 150, y: 0 });
  await expect.poll(async () => (await node()).x).toBeGreaterThan(fitted.x + 100);
  await tab.click('.node-callback', 'bake');
  await tab.expectInPanel(/app.py:\d+.*time.sleep/s);
  await tab.click('.choice button', 'Runs');
  await tab.expectInPanel('go.n_clicks');

  await tab.click('[role="tab"]', 'Speed');
  await tab.click('.speed-row', 'bake');
  await tab.expectText('[data-number="12"] .line-time', /\d m?s/);
  await tab.press('Flame graph');
  await tab.expectText('[aria-label="Flame graph"]', 'bake app.py:12');
  expect(await tab.errors()).toEqual([]);
});

test('the pointer explains a thing, and Data shows the Stores', async ({ tab, running }) => {
  const files = { 'assets/look.css': '#order { height: 6px; overflow: hidden }' };
  await tab.page.goto((await running(await dashServer(BAKERY, { files }))).url);
  await tab.expectText('#order', '2 loaves');
  await tab.press('Point at something');
  await tab.expectText('.pointer-hint', 'Escape cancels');
  await tab.click('#order');
  await tab.expectText('.inspect-summary', 'has overflow: hidden in #order (assets/look.css:1)');
  await tab.expectText('.inspect-summary', 'as the page loaded');
  await tab.click('[role="tab"]', 'Data');
  await tab.expectText('[data-devbar="data"]', 'Stores');
});

test('Layout picks, edits and restores, a save keeps the state, and the dock keeps its size', async ({
  tab,
  running,
}) => {
  const server = await running(await dashServer(BAKERY, { files: { 'assets/look.css': 'p { margin: 4px }' } }));
  await tab.page.goto(server.url);
  await tab.expectText('#order', '2 loaves');
  await tab.press('Open the dev bar');
  await tab.click('[role="tab"]', 'Layout');
  await tab.press('Pick an element');
  await tab.click('#loaves');
  await tab.press('Edit value');
  await tab.fill('[aria-label="Value of value"]', 'five', 'Enter');
  await tab.expectText('#order', 'five loaves');
  await tab.press('Snapshots');
  await tab.fill('[aria-label="Name of the snapshot"]', 'Friday', 'Enter');
  await tab.expectText('[aria-label="The selected snapshot"]', 'Friday');

  const before = await tab.box('.dock');
  await tab.drag({ x: 600, y: before.y + 1 }, { x: 0, y: -100 });
  const height = async () => (await tab.box('.dock')).height;
  await expect.poll(height).toBeGreaterThan(before.height + 90);
  await tab.page.reload();
  await tab.expectText('#order', '2 loaves');
  expect(await height()).toBeGreaterThan(before.height + 90);
  await tab.press('Snapshots');
  await tab.click('[aria-label="The selected snapshot"] button', 'Restore');
  await tab.expectText('#order', 'five loaves');

  editDash(server, '} loaves', '} rolls');
  await tab.expectText('#order', 'five rolls');
  await tab.click('[role="tab"]', 'Assets');
  await tab.expectInPanel(/look.css.*loaded/s);
  expect(await tab.errors()).toEqual([]);
});

test('the React example gets a red box with a cause, a tree, and a build error that a save fixes', async ({
  tab,
  running,
}) => {
  const { url, folder } = await running(await viteServer(viteProject()));
  await tab.page.goto(url);
  await tab.press('Crash the total');
  await tab.click('[data-devbar="crashed"]');
  await tab.expectText(DETAILS, /Fix.*src\/App.tsx:6/s);
  await tab.click('[role="tab"]', 'Layout');
  await tab.expectInPanel(/App.*OrderForm.*Price/s);
  await tab.press('Bring the total back');

  const places = async () => (await tab.errors()).map(({ place }) => place);
  await edit(folder, 'src/App.tsx', 'toFixed(2)', 'toFixed(1))');
  await expect.poll(() => tab.errors()).toMatchObject([{ title: expect.stringContaining('Build error') }]);
  await edit(folder, 'src/App.tsx', 'toFixed(1))', 'toFixed(1)');
  await tab.expectText('.prices', /€11\.4$/);
  await expect.poll(places).toEqual([]);
});

test("each of React's rules explains its mistakes, though Firefox words its errors differently", async ({
  tab,
  running,
}) => {
  test.slow();
  const examples = examplesOf('react').flatMap(([, all]) => all.filter(({ isMistake }) => isMistake));
  const { url } = await running(await viteServer(examplesProject(examples, 19)));
  for (const example of examples) {
    const { rule, name, line, click } = example;
    await tab.page.goto(`${url}/${pageOf(example)}`);
    if (click) await (await tab.find(`#root ${click}`)).evaluate((element) => (element as HTMLElement).click());
    await expect.soft
      .poll(() => tab.errors(), { message: `${rule}/${name}` })
      .toEqual([expect.objectContaining({ rule, place: expect.stringContaining(`${name}:${line}`) })]);
  }
});
