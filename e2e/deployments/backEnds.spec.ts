import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { appSource } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';
import { expectWorkingBar, smallApp } from '../support/smallApp.ts';

for (const backend of ['fastapi', 'quart']) {
  const dashArguments = `backend="${backend}"`;

  test(`${backend}: errors, log, graph, gate, console and a route of its own`, async ({ page, dash, bar }) => {
    const route = '@server.get("/api/report")\nasync def report():\n    raise LookupError("no report")';
    const server = await dash(smallApp({ dash: dashArguments }, route));
    await expectWorkingBar(bar);
    expect((await fetch(`${server.url}/_devbar/log`)).status).toBe(403);
    expect(await page.evaluate(async () => (await fetch('/api/report')).status)).toBe(500);
    await bar.expectListed('LookupError: no report ×1', /ZeroDivision/, /React child/);
    await bar.show('ZeroDivision');
    await bar.button('Console in divide').click();
    await expect.poll(() => server.terminal).toMatch(/code is [\d-]{11}/);
  });

  test(`${backend}: websocket callbacks`, async ({ page, dash, bar }) => {
    const posts: string[] = [];
    page.on('request', (request) => request.url().includes('_dash-update') && posts.push(request.url()));
    await dash(smallApp({ dash: `${dashArguments}, websocket_callbacks=True` }));
    await expectWorkingBar(bar);
    expect(posts).toEqual([]);
  });

  test(`${backend}: a page that cannot be served carries the bar`, async ({ page, dash, bar }) => {
    const { url } = await dash(
      appSource('app.layout = html.Div([html.B(id="twin"), html.I(id="twin")])', { dash: dashArguments }),
    );
    await expect(bar.details).toContainText(/DuplicateIdError.*app.py:3/s);
    expect((await page.goto(url))?.status()).toBe(500);
  });
}

test('fastapi: a save restarts the server, and the log goes on', async ({ page, dash, bar }) => {
  const { folder } = await dash(smallApp({ dash: 'backend="fastapi"' }), { env: { DASH_DEVBAR_LIVE_EDITS: '0' } });
  await expectWorkingBar(bar);
  const file = join(folder, 'app.py');
  writeFileSync(file, readFileSync(file, 'utf8').replace('{"a": 1}', '"mended"'));
  await expect(page.locator('#broken')).toHaveText('mended');
  await bar.expectListed();
  await bar.open('logs');
  await bar.element.getByRole('searchbox').fill('dividing');
  await expect(bar.logLines).toHaveCount(2);
});

test('fastapi: a broken save shows in open and new pages, until a good one or Reload now', async ({
  page,
  context,
  dash,
  bar,
}) => {
  const source = smallApp({ dash: 'backend="fastapi", url_base_pathname="/team/"' });
  const { folder, url } = await dash(source, { path: '/team/' });
  const save = (text: string, file = 'app.py') => writeFileSync(join(folder, file), text);
  await expectWorkingBar(bar);
  await bar.open('errors');
  await bar.button('Dismiss all').click();
  save(source.replace('id="go")', 'id="go"'));
  await expect(bar.details).toContainText(/SyntaxError.*app.py:3/s);
  await expect(bar.element).toContainText('Waiting for a save without errors');

  save(`from pathlib import Path; Path("rates.csv").read_text()\n${source.replace('{"a": 1}', '"mended"')}`);
  await bar.expectListed(/^FileNotFoundError.* ×1/);
  const newPage = await context.newPage();
  expect((await newPage.goto(`${url}/team/`))?.status()).toBe(500);
  await expect(newPage.locator('[data-devbar="error-details"]')).toContainText(/rates.csv.*app.py:1/s);
  expect((await fetch(`${url}/team/_devbar/log`)).status).toBe(403);

  save('', 'rates.csv');
  await bar.button('Reload now').click();
  await expect(page.locator('#broken')).toHaveText('mended');
  await expect(newPage.locator('#broken')).toHaveText('mended');
  await expect(bar.element.getByRole('status').first()).toContainText(/Hot reload on · .* · [\d.]+ m?s/);
  await bar.expectListed();
});

test('Dash 2 is left untouched', async ({ page, dash }) => {
  const { url, terminal } = await dash(appSource('app.layout = html.Div("alive", id="alive")'), {
    venv: '.venv-dash2',
  });
  await expect(page.locator('#alive')).toBeVisible();
  expect((await (await fetch(url)).text()) + terminal).not.toMatch(/[_-]devbar[^-]/);
});

test('on Dash 3.0.0, importing the package attaches it', async ({ dash, bar }) => {
  await dash(`import dash_devbar; ${smallApp()}`, { venv: '.venv-first' });
  await expectWorkingBar(bar);
});

test('a streaming callback that raises shows its frames and its prints', async ({ dash, bar }) => {
  await dash(
    appSource(
      `
      app.layout = html.Div(id="out")
      @callback(Output("out", "children"), Input("out", "id"))
      async def count(name):
          print("counting")
          yield "one"
          raise KeyError("two")
    `,
      { dash: 'backend="fastapi", websocket_callbacks=True' },
    ),
  );
  await bar.expectListed("KeyError: 'two' ×1");
  await expect(await bar.show('KeyError')).toContainText(/In count.*app.py:8/s);
  await expect(bar.page.locator('#out')).toHaveText('one');
  await bar.open('logs');
  await bar.element.getByRole('searchbox').fill('counting');
  await expect(bar.logLines.locator('.log-callback').first()).toHaveText('count');
});
