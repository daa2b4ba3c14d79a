import { appSource, dashServer } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';

test.use({ quickStart: true });

const PLAIN = appSource('app.layout = html.Div("alive", id="alive")');

test('lists whatever the browser throws, once each, and mutes the noise', async ({ page, dash, bar }) => {
  await dash(PLAIN, {
    files: { 'assets/early.js': 'function start() {\n  throw new RangeError("too early");\n}\nstart();\n' },
  });
  await expect(page.locator('#alive')).toBeVisible();
  await page.addScriptTag({
    content: `
      for (const value of ['just text', { code: 7 }, null]) setTimeout(() => { throw value; });
      setTimeout(() => Promise.reject(new TypeError('nobody waited')));
      addEventListener('unhandledrejection', () => {
        console.error('%s of %d failed', 'two', 3);
        dashDevbar.report('odd size', { severity: 'warning' });
      });
      dispatchEvent(new ErrorEvent('error', { message: 'ResizeObserver loop completed with undelivered notifications.' }));
      const fromExtension = new Error('not yours');
      fromExtension.stack = 'Error: not yours\\n    at run (chrome-extension://abc/content.js:1:1)';
      reportError(fromExtension);
    `,
  });
  await bar.expectListed(
    'odd size ×1',
    'two of 3 failed ×1',
    'TypeError: nobody waited ×1',
    'Thrown value: null ×1',
    'Thrown value: {"code": 7} ×1',
    'Thrown value: just text ×1',
    'RangeError: too early ×1',
  );
  expect((await bar.errors()).map(({ severity }) => severity).join()).toBe(`warning${',error'.repeat(6)}`);
  await expect(await bar.show('too early')).toContainText('assets/early.js:2');
  await expect(bar.details.locator('[aria-current="true"]').first()).toHaveText('throw new RangeError("too early");');
});

test("lists clientside failures and a component's _dash_error once each", async ({ page, dash, bar }) => {
  const app = appSource(`
    import dash.development.base_component as base
    class Gauge(base.Component):
        _type, _namespace, _prop_names, _valid_wildcard_attributes = "Gauge", "meters", ["id"], []
    app.layout = html.Div([html.Button("Go", id="go"), html.Div(id="a"), html.Div(id="b"), Gauge(id="g")])
    app.clientside_callback("() => { throw new Error('inline'); }", Output("a", "children"), Input("go", "n_clicks"), prevent_initial_call=True)
    app.clientside_callback("async () => { throw 'text'; }", Output("b", "children"), Input("go", "n_clicks"), prevent_initial_call=True)
  `);
  const gauge = `window.meters = { Gauge: ({ setProps }) => React.createElement('button', {
    id: 'g', onClick: () => setProps({ _dash_error: new Error('needle stuck') }) }, 'gauge') };`;
  await dash(app, { files: { 'assets/gauge.js': gauge } });
  await page.locator('#g').click();
  await bar.expectListed('Error: needle stuck ×1');
  await page.locator('#go').click();
  await expect.poll(async () => (await bar.errors()).length).toBe(3);
  await page.locator('#go').click();
  await expect
    .poll(async () => (await bar.errors()).map(({ title, count }) => `${title} ×${count}`).sort())
    .toEqual(['Error: inline ×2', 'Error: needle stuck ×1', 'Thrown value: text ×2']);
  await expect(await bar.show('Error: inline')).toContainText('updating a.children');
});

for (const prune of ['True', 'False']) {
  test(`each 500 counts once, with prune_errors=${prune}`, async ({ page, dash, bar }) => {
    const body = `
      app.layout = html.Div([html.Button("Go", id="go"), html.Div(id="out")])
      @callback(Output("out", "children"), Input("go", "n_clicks"), prevent_initial_call=True)
      def divide(clicks):
          return 1 / 0
      @app.server.route("/api/stock")
      def stock():
          return {}["flour"]
      @app.server.route("/api/busy")
      def busy():
          return "try later", 503
    `;
    const server = await dash(appSource(body, { run: `dev_tools_prune_errors=${prune}` }));
    for (const count of [1, 2, 3]) {
      await page.locator('#go').click();
      await bar.expectListed(`ZeroDivisionError: division by zero ×${count}`);
    }
    expect(await page.evaluate(async () => (await fetch('/api/stock?q=é')).text())).toContain('KeyError');
    expect((await fetch(`${server.url}/api/stock`)).status).toBe(500);
    await page.evaluate(() => {
      const request = new XMLHttpRequest();
      request.open('GET', '/api/busy');
      request.send();
    });
    await bar.expectListed('HTTP 503: GET /api/busy ×1', "KeyError: 'flour' ×2", /ZeroDivisionError.* ×3/);
    await expect(await bar.show('503')).toContainText('try later');
    const details = await bar.show('ZeroDivisionError');
    await expect(details).toContainText('In divide, updating out.children');
    await expect(details.locator('[aria-current="true"]')).toHaveText('return 1 / 0');
    await expect(details.locator('[aria-current="true"] .token.keyword')).toHaveText('return');
    await expect(details).not.toContainText('_callback.py');
    await details.getByText(/frames in/).click();
    await expect(details).toContainText('_callback.py');
  });
}

test('copies errors as Markdown and dismisses them', async ({ page, context, dash, bar }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await dash('e2e/apps/mistakes/none-on-first-call.py');
  await bar.expectListed(/TypeError/);
  await page.evaluate(() => ['<img src=x>', 'second'].map((text) => dashDevbar.report(text)));
  await bar.show('TypeError');
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await bar.button('Copy as Markdown').click();
  await expect.poll(clipboard).toContain('>   13 |     return crates * 24');
  await bar.button('Copy all as Markdown').click();
  await expect.poll(clipboard).toMatch(/### `second`.*### `<img src=x>`.*### `TypeError/s);
  expect(await clipboard()).toMatch(
    /Python: 3\.\d+.*Dash: \d.*Plugins: dash-devbar \d.*React: 1\d.*Browser: Chrome \d+ on /s,
  );
  await expect(bar.element.locator('img')).toHaveCount(0);
  await bar.button('Dismiss').click();
  await bar.expectListed('second ×1', '<img src=x> ×1');
  await bar.button('Dismiss all').click();
  await expect(bar.element).toContainText('No errors');
});

test('opens by itself when the dependencies cannot load', async ({ dash, bar }) => {
  await dash(
    appSource(`
      import flask
      app.layout = html.Div("alive")
      @app.server.before_request
      def check_licence():
          if flask.request.path == "/_dash-dependencies":
              raise PermissionError("no licence")
    `),
  );
  await expect(bar.details).toContainText('raise PermissionError("no licence")');
  await bar.expectListed('PermissionError: no licence ×1');
});

test('a refused host is told the setting and keeps the errors of the browser', async ({
  playwright,
  launchOptions,
  running,
}) => {
  const browser = await playwright.chromium.launch({
    ...launchOptions,
    args: ['--host-resolver-rules=MAP *.test 127.0.0.1'],
  });
  const env = { DASH_DEVBAR_ALLOWED_HOSTS: 'listed.test' };
  const { port } = await running(await dashServer('e2e/apps/mistakes/none-on-first-call.py', { env }));
  const page = await browser.newPage();
  await page.goto(`http://other.test:${port}`);
  await page.evaluate(() => dashDevbar.report(new Error('from the browser')));
  await page.evaluate(() => dashDevbar.open());
  await expect(page.locator('dash-devbar')).toContainText('allowed_hosts=["other.test"]');
  await expect(page.locator('[data-devbar="error"]')).toHaveCount(2);
  await page.goto(`http://listed.test:${port}`);
  await page.evaluate(() => dashDevbar.open());
  await expect(page.locator('[data-devbar="error-details"]')).toContainText('app.py:13');
  await expect(page.locator('dash-devbar')).not.toContainText('allowed_hosts');
  await browser.close();
});

test('a refusal that the renderer mends with a new token is no error', async ({ page, dash, bar }) => {
  await dash(
    appSource(`
      import flask
      app.renderer = "var renderer = new DashRenderer({request_refresh_jwt: async () => 'fresh'});"
      app.layout = html.Div(id="out")
      callback(Output("out", "children"), Input("out", "id"))(lambda _: "let in")
      @app.server.before_request
      def need_token():
          if flask.request.method == "POST" and "fresh" not in flask.request.headers.get("Authorization", ""):
              return "JWT Expired", 401
    `),
  );
  await expect(page.locator('#out')).toHaveText('let in');
  await bar.expectListed();
});

test("a failing page outside the app's prefix keeps its own answer, without the token", async ({ dash, bar }) => {
  const route = 'app.layout = html.Div()\napp.server.add_url_rule("/public", "public", lambda: 1 / 0)';
  const { url } = await dash(appSource(route, { dash: 'url_base_pathname="/team/"' }), { path: '/team/' });
  const response = await fetch(`${url}/public`, { headers: { Accept: 'text/html' } });
  expect([response.status, (await response.text()).includes('data-devbar-config')]).toEqual([500, false]);
  await bar.expectListed(/^ZeroDivisionError.* ×1/);
});
