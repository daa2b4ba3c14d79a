import { readFileSync } from 'node:fs';
import { appSource } from '../support/dashApp.ts';
import { type BarDriver, expect, test } from '../support/fixtures.ts';

test.use({ quickStart: true });

test('draws the callbacks by name, and links a failed one to its error', async ({ page, dash, bar }) => {
  await dash('e2e/apps/mistakes/callback-arg-count.py');
  const worker = page.waitForEvent('worker');
  await bar.open('callbacks');
  await worker;
  await expect(bar.graph.locator('.node-label')).toHaveText(['greet_guest', 'go', 'guest-name', 'welcome-line']);
  await expect(bar.graph.locator('.edge-state .edge-line')).toHaveCSS('stroke-dasharray', '5px, 4px');

  const node = bar.graph.locator('.node-callback');
  const fitted = await node.boundingBox();
  await bar.button('Zoom in').click();
  await expect.poll(async () => (await node.boundingBox())?.width).toBeGreaterThan((fitted?.width ?? 0) * 1.3);
  await page.mouse.move(100, 700);
  await page.mouse.down();
  await page.mouse.move(300, 720);
  await page.mouse.up();
  await expect.poll(async () => (await node.boundingBox())?.x).toBeGreaterThan((fitted?.x ?? 0) + 100);
  await bar.button('Fit the whole graph').click();
  await expect.poll(() => node.boundingBox()).toEqual(fitted);

  await page.locator('#go').click();
  await expect(node).toHaveAttribute('data-status', 'failed');
  await node.click();
  await bar.button(/^TypeError/).click();
  await expect(bar.details).toContainText('greet_guest() takes 1 positional argument');
});

const APP = 'e2e/apps/callbacks.py';
const nodeOf = (bar: BarDriver, name: string) =>
  bar.graph.locator('.node').filter({ has: bar.page.getByText(name, { exact: true }) });
const sideOf = (bar: BarDriver) => bar.element.getByRole('complementary');

async function openWhole(bar: BarDriver) {
  await bar.open('callbacks');
  await bar.button('Maximise').click();
  await bar.button('Fit the whole graph').click();
}

test('shows every kind of callback, and searches, focuses and filters', { tag: '@after-3.0' }, async ({
  page,
  dash,
  bar,
}) => {
  await dash(APP);
  await openWhole(bar);
  const names = bar.graph.locator('.node-callback .node-label');
  await expect(names).toHaveCount(12);
  await expect(nodeOf(bar, 'clear_receipt')).toContainText('allow_duplicate');
  await expect(nodeOf(bar, 'clientside function')).toBeVisible();
  // One for set_props, and one from the MATCH that is written to the ALL that is read.
  await expect(bar.graph.locator('.edge-indirect')).toHaveCount(2);
  await nodeOf(bar, 'count_before').click();
  await expect(sideOf(bar)).toContainText(
    /ALLSMALLER.*→ 2 components.*Last inputs.*app.py:\d+.*return str\(len\(cells\)\)/s,
  );

  await nodeOf(bar, 'write_receipt').click();
  await expect(sideOf(bar)).toContainText('<img src=x onerror="alert(1)"> & ünï.title');
  await bar.button('Focus on what is upstream and downstream').click();
  await expect(bar.element).toContainText('4 callbacks');
  await bar.button('Fit the whole graph').click();
  await expect(names).toHaveText(['add_up', 'write_receipt', 'extend_basket', 'clientside function']);
  await bar.button('End the focus').click();
  await bar.element.getByLabel('Show hidden').check();
  await expect(bar.element).toContainText('13 callbacks');
  await bar.element.getByLabel('On this page').check();
  await expect(bar.element).toContainText('12 callbacks');
  for (const [search, found] of Object.entries({ WAITED: 'wait', 'sum.children': 'sum_rows', tucked: 'tucked_away' })) {
    await bar.element.getByRole('searchbox').fill(search);
    await expect(names).toHaveText([found]);
  }

  await bar.element.getByRole('searchbox').fill('add_up');
  await nodeOf(bar, 'skip').click();
  await expect
    .poll(() => bar.element.locator('.outline').boundingBox())
    .toEqual(await page.locator('#skip').boundingBox());
  await bar.expectListed();
});

test('nodes show their runs as they happen, and stay where they are', async ({ page, dash, bar }) => {
  await dash(APP);
  await openWhole(bar);
  await expect(nodeOf(bar, 'on_other_page')).toBeVisible();
  const positions = () =>
    bar.graph.locator('.node').evaluateAll((nodes) => nodes.map((node) => node.getBoundingClientRect().x));
  const before = await positions();
  for (const [button, name, status] of [
    ['slow', 'wait', 'running'],
    ['release', 'wait', 'done'],
    ['skip', 'add_up', 'no-update'],
    ['fail', 'add_up', 'failed'],
    ['order', 'clientside function', 'done'],
  ] as const) {
    await page.locator(`#${button}`).dispatchEvent('click');
    await expect(nodeOf(bar, name).and(page.locator('.node-callback'))).toHaveAttribute('data-status', status);
  }
  expect(await positions()).toEqual(before);

  await bar.button('Table').click();
  await bar.button('Errors').click();
  await expect(bar.element.getByRole('row').nth(1).locator('th, td')).toHaveText([
    'add_up',
    'total.children',
    '3',
    '1',
    /^[\d.]+ m?s$/,
    /^[\d.]+ m?s$/,
    /B$/,
  ]);
});

test('the timeline groups an action with its chain, and runs it again', async ({ page, dash, bar }) => {
  await dash(APP);
  await bar.open('callbacks');
  await bar.button('Runs').click();
  const runs = bar.element.locator('.run-row');
  await page.locator('#order').click();
  await expect(page.locator('#echo')).toHaveText('paid order 1');
  await expect(bar.element.getByLabel('Runs')).toContainText(
    /^[\d:]+order.n_clicks\d[^:]*add_up[^:]*write_receipt[^:]*clientside function[^:]*:.*Page load/,
  );
  await runs.first().click();
  await expect(sideOf(bar)).toContainText(
    /Waiting.*Function.*Download.*prices 12 ms.*sent.*received.*basket.data: \["rye"\].*"order 1".*adding up/s,
  );
  await expect(sideOf(bar)).toContainText('Side effects');
  await bar.button('Run again').click();
  await expect(sideOf(bar).getByRole('status')).toContainText('total.children: "order 2"');
  await expect(page.locator('#total')).toHaveText('order 1');

  for (const [button, row, details] of [
    ['extend', 'extend_basket', /Outputs.*\["rye", "spelt"\].*Patches.*Append/s],
    ['note', 'stamp', /set_props.*stamp.children: "stamped"/s],
    ['fail', 'add_upfailed', /ValueError: till is shut/],
  ] as const) {
    await page.locator(`#${button}`).click();
    await runs.filter({ hasText: row }).click();
    await expect(sideOf(bar)).toContainText(details);
  }

  await page.locator('#slow').click();
  await expect(runs.first()).toContainText('running');
  await page.locator('#slow').click();
  await page.locator('#release').click();
  await expect(runs.filter({ hasText: 'wait' })).toHaveText([/done/, /superseded/]);
});

test('says why a callback did not run', async ({ page, dash, bar }) => {
  await dash(APP);
  await bar.open('callbacks');
  await bar.button('Table').click();
  await bar.button('on_other_page').click();
  await expect(sideOf(bar)).toContainText('Its Input other-page is not on the page');
  await bar.button('write_receipt').click();
  await expect(sideOf(bar)).toContainText('It has prevent_initial_call');
  await page.locator('#skip').click();
  await expect(sideOf(bar)).toContainText('add_up gave no update, so its Input total.children did not change');
  await page.locator('#fail').click();
  await expect(sideOf(bar)).toContainText('add_up failed');
  await page.locator('#order').click();
  await expect(sideOf(bar)).not.toContainText('Why it did not run');
});

test('says why Dash 3 leaves out a callback without an Output as the page loads', async ({ page, dash, bar }) => {
  const app = appSource(`
    app.layout = html.Button("Go", id="go")
    @callback(Input("go", "n_clicks"))
    def note_click(clicks):
        print(clicks)
  `);
  await dash(app, { venv: '.venv-oldest' });
  await bar.open('callbacks');
  await bar.button('Table').click();
  await bar.button('note_click').click();
  await expect(sideOf(bar)).toContainText('It has no Output');
  await page.locator('#go').click();
  await expect(sideOf(bar)).not.toContainText('Why it did not run');
});

test('exports pictures in which ids stay text', async ({ page, context, dash, bar }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await dash(APP);
  await bar.open('callbacks');
  const [download] = await Promise.all([page.waitForEvent('download'), bar.button('Download as SVG').click()]);
  const picture = await page.evaluate(
    (svg) => {
      const parsed = new DOMParser().parseFromString(svg, 'image/svg+xml');
      return {
        tags: [...new Set([...parsed.querySelectorAll('*')].map(({ tagName }) => tagName))],
        text: parsed.documentElement.textContent,
      };
    },
    readFileSync(await download.path(), 'utf8'),
  );
  expect(picture).toEqual({
    tags: ['svg', 'rect', 'path', 'text'],
    text: expect.stringMatching(/write_receipt.*<img src=x/s),
  });
  await bar.button('Copy as Mermaid').click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/^flowchart LR.*#60;img.*State/s);
});

test('marks a cycle, and still draws when the worker is forbidden', async ({ dash, bar }) => {
  await dash(
    appSource(`
      app.layout = html.Div([dcc.Input(id="feet"), dcc.Input(id="metres")])
      @app.server.after_request
      def forbid_workers(response):
          response.headers["Content-Security-Policy"] = "worker-src 'none'"
          return response
      callback(Output("metres", "value"), Input("feet", "value"))(lambda feet: feet)
      callback(Output("feet", "value"), Input("metres", "value"))(lambda metres: metres)
    `),
  );
  await bar.open('callbacks');
  await expect(bar.graph.locator('.edge.in-cycle')).toHaveCount(4);
  await expect(bar.element).toContainText('Plain layout');
  await bar.expectListed(/Circular Dependencies/);
});
