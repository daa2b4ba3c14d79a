import { appSource } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';

test.use({ quickStart: true });

const APP = 'e2e/apps/server_mistakes.py';

const EXPLANATIONS = {
  empty: /amount is None, because amount.value is empty.*if amount is None/s,
  extra_parameter: /has 2 parameters, but its decorator lists 1 Input\..*Remove region/s,
  wildcard: /matches 3 components now, but wildcard returned 2 values/,
  nested: '[*] Div (id=top-div)\n[2] Graph (id=sales)\n    figure["data"][0]["y"]: dict_values',
  top_level:
    /^What top_level returned for top_level-out.children is a set \(\{1, 2\}\), which cannot be sent to the browser as JSON\.\s*Fix/,
  column: /sales has no column 'revenu'.*Did you mean 'revenue'/s,
  keyword: /no prop placeholdr.*Did you mean placeholder\? \w+/s,
  required: /A Link needs href\. The URL/,
  no_function: /it has no function/,
};

test('explains each kind of mistake on the server, with a place in the code', async ({ page, dash, bar }) => {
  await dash(APP);
  await bar.open('errors');
  for (const [button, explanation] of Object.entries(EXPLANATIONS)) {
    await page.locator(`#${button}`).dispatchEvent('click');
    await expect(bar.details.locator('.explanation'), button).toContainText(explanation);
    if (button !== 'no_function') await expect(bar.details.locator('.place').first()).toHaveText(/^app.py:\d+$/);
    if (button === 'column') await expect(bar.details).toContainText('DataFrame, shape (1000, 2)');
    await bar.button('Dismiss all').click();
  }

  await page.locator('input#password').focus();
  await page.locator('input#password').blur();
  await expect(bar.details.locator('[aria-current="true"]')).toHaveText('return 1, 2, 3');
  await expect(bar.details.getByRole('link', { name: /app\.py/ }).first()).toHaveAttribute(
    'href',
    /^vscode:\/\/file\/.*\/app.py:\d+:1$/,
  );
  await bar.button('Dismiss all').click();

  await page.locator('#other_none').dispatchEvent('click');
  await expect(bar.details).toContainText('updating other_none-out.children');
  await expect(bar.details.locator('.explanation')).toHaveCount(0);
});

test('shows chains and variables, masks secrets, and marks handled errors', async ({ page, context, dash, bar }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await dash(APP);
  for (const button of ['chained', 'handled']) await page.locator(`#${button}`).click();
  await expect(page.locator('#handled-out')).toHaveText('sorry');
  const details = await bar.show('no luck');
  await expect(details).toContainText(/Caused by.*ValueError: invalid literal/s);
  for (const value of [
    '<Slow: too slow to show>',
    '<Broken: its repr raised RuntimeError>',
    "{'api_key': ••••••, 'size': 3}",
  ]) {
    await expect(details).toContainText(value);
  }
  await expect(details).toContainText('← State password.value');
  await bar.button('Copy as Markdown').click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain('copy = ••••••');
  expect(await page.evaluate(() => navigator.clipboard.readText())).not.toContain('hunter2');
  await expect(await bar.show('too much')).toContainText('handled by on_error');
  expect((await bar.errors()).map(({ severity, count }) => severity + count).sort()).toEqual(['error1', 'warning1']);
});

test('a background job reports its frames, variables and prints once', async ({ page, dash, bar }) => {
  await dash(
    appSource(`
      import diskcache
      from dash import DiskcacheManager
      app.layout = html.Div([html.Button("Go", id="go"), html.Div(id="out")])
      @callback(Output("out", "children"), Input("go", "n_clicks"), prevent_initial_call=True, interval=200,
                background=True, manager=DiskcacheManager(diskcache.Cache("cache")), progress=Output("out", "title"))
      def crunch(set_progress, clicks):
          batch = 41
          print("crunching")
          return batch / 0
    `),
  );
  const failed = page.waitForResponse((response) => response.status() === 500);
  await page.locator('#go').click();
  await failed;
  await bar.expectListed('ZeroDivisionError: division by zero ×1');
  await expect(await bar.show('ZeroDivisionError')).toContainText(
    /app.py:11.*batch =\s*41.*clicks =\s*1 ← Input go.n_clicks/s,
  );
  await bar.open('logs');
  await expect(bar.logLines.filter({ hasText: /crunch.*crunching/ })).toHaveCount(1);
});

test("a notebook cell's source is shown", async ({ dash, bar }) => {
  // A kernel compiles each cell under such a name and keeps its lines in linecache; no file exists.
  await dash(
    appSource(`
      import linecache
      cell = 'app.layout = html.Div(id="out")\\n@callback(Output("out", "title"), Input("out", "id"))\\ndef label(name):\\n    return name.nope\\n'
      name = "/nowhere/ipykernel_7/123.py"
      linecache.cache[name] = (len(cell), None, cell.splitlines(True), name)
      exec(compile(cell, name, "exec"))
    `),
  );
  await expect(await bar.show('AttributeError')).toContainText(/notebook cell:4.*return name.nope/s);
});

test('an async callback shows its own frames', { tag: '@after-3.0' }, async ({ page, dash, bar }) => {
  await dash(APP);
  await page.locator('#awaited').click();
  await expect(await bar.show('too late')).toContainText('raise TimeoutError("too late")');
});

test('a callback that ends its connection without an exception is listed', async ({ dash, bar }) => {
  await dash(
    appSource(`
      import flask, socket
      app.layout = html.Div(id="out")
      @callback(Output("out", "title"), Input("out", "id"))
      def give_up(name):
          flask.request.environ["werkzeug.socket"].shutdown(socket.SHUT_RDWR)
    `),
  );
  await expect(await bar.show('did not respond')).toContainText(/In give_up.*sys.exit.*app.py:5/s);
});
