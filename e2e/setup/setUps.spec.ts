import type { Request } from '@playwright/test';
import { appSource } from '../support/dashApp.ts';
import { BarDriver, expect, test } from '../support/fixtures.ts';
import { expectWorkingBar, smallApp } from '../support/smallApp.ts';

test('a strict Content-Security-Policy blocks nothing of the bar', async ({ page, dash, bar }) => {
  await page.addInitScript(() => {
    const blocked: string[] = [];
    Object.assign(window, { blocked });
    document.addEventListener('securitypolicyviolation', (event) =>
      blocked.push(`${event.sourceFile} ${event.blockedURI}`),
    );
  });
  await dash(
    smallApp(
      {},
      `@server.after_request
def lock_down(response):
    response.headers["Content-Security-Policy"] = "default-src 'self'; script-src 'self' " + " ".join(app.csp_hashes())
    return response`,
    ),
  );
  await expectWorkingBar(bar);
  await expect(bar.element).not.toContainText('Plain layout');
  await expect(bar.element.getByRole('region', { name: 'Dev bar' })).toHaveCSS('position', /fixed|absolute/);
  expect(String(await page.evaluate('blocked'))).not.toContain('_devbar');
});

test('two apps on one server each explain their own errors', async ({ page, dash, bar }) => {
  const second = `other = Dash(__name__, server=server, url_base_pathname="/other/")
other.layout = html.Div(id="out")
@other.callback(Output("out", "children"), Input("out", "id"))
def collect(name):
    return {name}
other.enable_dev_tools()
app.enable_dev_tools()`;
  const { url } = await dash(smallApp({}, second));
  await expectWorkingBar(bar);
  await page.goto(`${url}/other/`);
  await bar.expectListed(/^InvalidCallbackReturnValue.* ×1/);
  await expect((await bar.show('InvalidCallback')).locator('[aria-current="true"]')).toHaveText('return {name}');
});

/** Asks for six streams at once, as many as a browser has connections, and counts those that the server keeps open. */
async function countHeldStreams(request: Request): Promise<number> {
  const stop = new AbortController();
  const isHeld = async () => {
    const { body } = await fetch(request.url(), { headers: request.headers(), signal: stop.signal });
    const first = await body?.pipeThrough(new TextDecoderStream()).getReader().read();
    return JSON.parse(first?.value?.split('\n', 1)[0] ?? '').retry === 0;
  };
  const answers = await Promise.all(Array.from({ length: 6 }, isHeld));
  stop.abort();
  return answers.filter(Boolean).length;
}

for (const [name, run, mostHeld] of [
  ['many threads', '', 2],
  ['one thread', 'threaded=False', 0],
] as const) {
  test(`with eight tabs and ${name}, the log leaves the callbacks their connections @heavy`, async ({
    page,
    context,
    dash,
  }) => {
    test.slow();
    const asked = page.waitForRequest(/hold=1/);
    const { url } = await dash(smallApp({ run: `dev_tools_serve_dev_bundles=False, ${run}` }));
    expect(await countHeldStreams(await asked)).toBeLessThanOrEqual(mostHeld);
    for (let tabs = 2; tabs <= 8; tabs++) {
      const tab = new BarDriver(await context.newPage());
      await tab.page.goto(url);
      await tab.open('errors');
      await expect(tab.element.getByRole('status').first()).toContainText('Hot reload on');
      if (tabs === 8) await expectWorkingBar(tab);
    }
  });
}

test("stays usable over an app's open modal", async ({ page, dash, bar }) => {
  await dash(
    appSource(`
      import dash_bootstrap_components as dbc
      cover = {"position": "fixed", "inset": 0, "zIndex": 2147483647}
      app.layout = html.Div([dbc.Modal(dcc.Input(id="name"), is_open=True, style=cover), html.Dialog("native", id="native")])
    `),
  );
  await expect(page.locator('input#name')).toBeVisible();
  await bar.button('Open the dev bar').click();
  await bar.element.getByRole('tab', { name: 'Layout' }).click();
  const search = bar.element.getByRole('searchbox');
  await search.click();
  await page.keyboard.type('Mod');
  await page.locator('#native').evaluate((dialog: HTMLDialogElement) => dialog.showModal());
  await search.click();
  await page.keyboard.type('al');
  await expect(search).toHaveValue('Modal');
  await page.locator('#native').evaluate((dialog: HTMLDialogElement) => dialog.close());
  await bar.button('Close the dev bar').click();
  await expect(page.locator('input#name')).toBeVisible();
});

test('under gunicorn, the lines and errors of four workers arrive once, in order', async ({ page, dash, bar }) => {
  const more = `import os, time
@server.route("/say/<int:number>")
def say(number):
    print("said", number)
    time.sleep(0.02)
    return str(os.getpid())
app.enable_dev_tools(dev_tools_hot_reload=False)`;
  const args = ['-m', 'gunicorn', 'app:server', '--workers', '4', '--bind', '127.0.0.1:$PORT'];
  const { url } = await dash(smallApp({}, more), { args });
  const workers = new Set<string>();
  const say = async (number: number) => workers.add(await (await fetch(`${url}/say/${number}`)).text());
  while (workers.size < 4) await Promise.all([0, 0, 0, 0, 0].map(say));
  await page.reload();
  await expectWorkingBar(bar);
  const numbers = [11, 12, 13, 14, 15, 16, 17, 18];
  for (const number of numbers) await say(number);
  await bar.open('logs');
  await bar.element.getByRole('searchbox').fill('said 1');
  await expect(bar.logLines).toHaveText(numbers.map((number) => new RegExp(`said ${number}`)));
});
