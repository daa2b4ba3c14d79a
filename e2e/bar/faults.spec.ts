import { setTimeout as sleep } from 'node:timers/promises';
import { appSource } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';
import { smallApp } from '../support/smallApp.ts';

test('while the journal cannot be written the app is unchanged, and afterwards nothing is lost', async ({
  page,
  dash,
  bar,
}) => {
  // Permissions would not stop a test that runs as root, so a link to a folder takes the file's place.
  // Each swap is one step, or the server could make a new journal in between.
  const more = `import os, pathlib
@server.route("/journal/<action>")
def tamper(action):
    file = pathlib.Path(os.environ["_DASH_DEVBAR_SESSION"], "journal.sqlite")
    if action == "block":
        os.link(file, file.with_suffix(".aside"))
        file.with_suffix(".link").symlink_to(file.parent)
        file.with_suffix(".link").replace(file)
    else:
        file.with_suffix(".aside").replace(file)
    return ""`;
  const { url } = await dash(smallApp({}, more));
  await bar.open('logs');
  await bar.element.getByRole('searchbox').fill('dividing');
  await fetch(`${url}/journal/block`);
  await page.locator('#go').click();
  await expect(bar.element).toContainText('The server cannot keep its log');
  await bar.expectListed(/^ZeroDivisionError.* ×1/, /React child/);
  await page.locator('#go').click();
  await expect(page.locator('#out')).toHaveText('12');
  expect((await fetch(url)).status).toBe(200);

  await fetch(`${url}/journal/free`);
  await expect(bar.logLines).toHaveText([/dividing 1/, /dividing 2/]);
  await expect(bar.element).not.toContainText('cannot keep its log');
  await bar.expectListed(/^ZeroDivisionError.* ×1/, /React child/);
});

test('a server killed in mid-stream, and lines past the retention, are both told', async ({ page, dash, bar }) => {
  const more = `import time
@server.route("/flood")
def flood():
    for burst in range(60):
        print("\\n".join([str(burst)] * 2000))
        time.sleep(0.03)
    return ""
server.add_url_rule("/long", "long", lambda: print("y" * 20_000) or "")`;
  const server = await dash(smallApp({}, more));
  await bar.open('logs');
  await fetch(`${server.url}/flood`);
  await fetch(`${server.url}/long`);
  await expect(bar.logLines.last()).toContainText('10,000 more characters');
  await expect(bar.element).toContainText(/lines, [\d,]{6,} dropped/);
  void fetch(`${server.url}/flood`).catch(() => {});
  await expect(bar.logLines.last()).not.toContainText('more characters');
  await server.stop();
  await expect(bar.element).toContainText('Server not reachable');
  await server.start();
  await expect(bar.element).toContainText('Hot reload on');
  await page.waitForResponse(/_reload-hash/);
  await expect
    .poll(async () => (await bar.errors()).map(({ title }) => title))
    .toEqual([expect.stringMatching(/React child/)]);
});

test('malformed and unknown events cost only themselves', async ({ page, dash, bar }) => {
  const events = [
    '{"v":1,"type":"hello","retry":100}',
    '{"v":1,"ty',
    '[]',
    '{"v":1,"type":"weather"}',
    '{"v":1,"type":"error","fault":7}',
    '{"v":1,"type":"log","text":"still here"}',
  ];
  await page.route(
    /_devbar\/log/,
    (route) => route.fulfill({ contentType: 'application/x-ndjson', body: `${events.join('\n')}\n` }),
    { times: 1 },
  );
  await dash(smallApp());
  await bar.open('logs');
  await expect(bar.logLines.getByText('still here')).toBeVisible();
  await expect(bar.element).toContainText(/cannot read.*4 dropped/s);
  await page.locator('#go').click();
  await expect(await bar.show('ZeroDivisionError')).toContainText('clicks =');
});

test('a panel, or the whole bar, that throws says so and recovers', async ({ page, dash, bar }) => {
  await dash(smallApp());
  await page.locator('#go').click();
  await bar.expectListed(/ZeroDivisionError/, /React child/);
  for (const [builtIn, message] of [
    ['Intl.ListFormat.prototype.format', 'This panel failed'],
    ['Date.prototype.toTimeString', 'The dev bar failed'],
  ]) {
    await page.evaluate(
      `dashDevbar.close(); window.sound = ${builtIn}; ${builtIn} = () => { throw new Error('sabotage'); }; 0`,
    );
    await expect(bar.button(/^Open the dev bar/)).toBeVisible();
    await page.evaluate(() => dashDevbar.open('errors'));
    await expect(bar.element).toContainText(`${message}. Your app is not affected.Error: sabotage`);
    await page.evaluate(`${builtIn} = sound; 0`);
    await bar.button('Try again').click();
    await expect(bar.details).toContainText('ZeroDivisionError');
  }
  await page.locator('#go').click();
  await expect(page.locator('#out')).toHaveText('12');
  await bar.expectListed(/ZeroDivisionError/, /React child/);
});

test('markup from the app stays text in every panel and in a copied report', async ({ page, context, dash, bar }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const name = '<img src=x onerror=alert(1)>';
  await dash(
    appSource(`
      import importlib
      NAME = "${name}"
      app.layout = html.Div([html.Div(id=NAME), html.Div({NAME: 1}, id=NAME + "2")])
      callback(Output(NAME, "title"), Input(NAME, "id"))(importlib.import_module(NAME).fail)
    `),
    {
      files: {
        [`${name}.py`]: `class Odd:\n    def __repr__(self): return "${name}"\ndef fail(name):\n    odd = Odd()\n    print(name)\n    raise ValueError(odd, "\`\`\`\\n" + name)`,
        [`assets/${name}.css`]: '',
      },
    },
  );
  await expect(await bar.show('ValueError')).toContainText(`${name}.py:6`);
  await bar.button('Copy all as Markdown').click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain(name);
  const markdown = await page.evaluate(() => navigator.clipboard.readText());
  expect(markdown.replace(/(`+)[\s\S]*?[^`]\1(?!`)/g, '')).not.toMatch(/(?<!\\)</);
  for (const panel of ['errors', 'logs', 'callbacks', 'layout', 'assets'] as const) {
    await bar.open(panel);
    await expect(bar.element.getByRole('tabpanel')).toContainText(name);
    await expect(page.locator('img')).toHaveCount(0);
  }
});

test("a dead server's last lines can be read, and a panel that was never opened loads when it is back", async ({
  page,
  dash,
  bar,
}) => {
  const server = await dash(smallApp());
  await bar.open('errors');
  await bar.button('Pause hot reload').click(); // or Dash may load the page anew
  await page.locator('#go').click();
  await expect(await bar.show('ZeroDivisionError')).toContainText('clicks =');
  await server.stop();
  await expect(bar.element).toContainText('Server not reachable');
  await page.evaluate(() => Array.from({ length: 120 }, (_, number) => dashDevbar.report(`note ${number}`)));
  await expect(bar.rows).toHaveCount(122);
  await bar.open('logs');
  await expect(bar.element.getByRole('log')).toContainText('dividing 1');
  await bar.open('callbacks');
  await expect(bar.element).toContainText('This panel opens when the server is back');
  await server.start();
  await expect(bar.graph).toContainText('divide');
});

test('an error that repeats faster than the server answers still gets its explanation', async ({ page, dash, bar }) => {
  await page.route(/_devbar\/locate/, async (route) => {
    await sleep(1000);
    await route.continue();
  });
  await dash(
    appSource(`
      app.layout = html.Div([dcc.Interval(id="timer", interval=150), html.Div(id="out")])
      app.clientside_callback("(ticks) => ({ ticks })", Output("out", "children"), Input("timer", "n_intervals"))
    `),
  );
  await expect(await bar.show('React child')).toContainText('was given a dict');
  await page.unrouteAll({ behavior: 'ignoreErrors' });
});
