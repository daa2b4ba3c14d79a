import { appSource, type DashOptions } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';

const APP = appSource(`
  import logging, sys
  server = app.server
  app.layout = html.Div("alive", id="alive")
  @server.route("/patches")
  def patches():
      parts = [sys.stdout, sys.stderr, server.wsgi_app, logging.Logger.callHandlers]
      return [name for name in sys.modules if name.startswith("dash_devbar.") and name.count(".") > 1 and name.split(".", 1)[1] not in ("hosts.dash", "hosts.dash.entry", "hosts.dash.early_versions", "hosts.plain", "hosts.plain.servers", "patches.patch", "patches.startup")] + [
          repr(part) for part in parts if "devbar" in repr(part) + str(getattr(part, "__module__", ""))
      ]
`);
const GUNICORN = ['-m', 'gunicorn', 'app:server', '--bind', '127.0.0.1:$PORT'];

const CASES: Record<string, [string, DashOptions]> = {
  'debug=False': [APP.replace('debug=True', 'debug=False'), {}],
  'DASH_DEVBAR=0': [APP, { env: { DASH_DEVBAR: '0' } }],
  'dev_tools_ui=False': [APP.replace('debug=True', 'debug=True, dev_tools_ui=False'), {}],
  'gunicorn, whatever the variables say': [APP, { args: GUNICORN, env: { DASH_DEBUG: 'true', DASH_UI: 'true' } }],
};

for (const [name, [app, options]] of Object.entries(CASES)) {
  test(`with ${name} there is no script, route or patch`, async ({ page, dash }) => {
    const { url } = await dash(app, options);
    await expect(page.locator('#alive')).toBeVisible();
    expect(await (await fetch(url)).text()).not.toContain('_devbar');
    expect(await (await fetch(`${url}/_devbar/log`)).text()).toContain('react-entry-point');
    expect(await (await fetch(`${url}/patches`)).json()).toEqual([]);
  });
}

test('under gunicorn it is on when the app enables dev tools itself', async ({ dash, bar }) => {
  const { url } = await dash(`${APP}\napp.enable_dev_tools()\napp.enable_dev_tools()\n`, { args: GUNICORN });
  await bar.open();
  await expect(bar.element.getByRole('status')).toContainText(/Connected|Hot reload/);
  expect((await (await fetch(url)).text()).match(/agent\.js/g)).toHaveLength(1);
  expect((await fetch(`${url}/_devbar/log`)).status).toBe(403);
  expect(await (await fetch(`${url}/patches`)).json()).not.toEqual([]);
});

test("the bar's own switch wins over dev_tools_ui=False", async ({ dash, bar }) => {
  await dash(APP.replace('debug=True', 'debug=True, dev_tools_ui=False'), { env: { DASH_DEVBAR: '1' } });
  await bar.open();
  await expect(bar.element).toContainText('No errors');
  await expect(bar.button("Dash's menu")).toHaveCount(0);
});
