import { test } from '../support/check.ts';
import { appSource } from '../support/dashApp.ts';
import { expect } from '../support/fixtures.ts';

test.use({ quickStart: true });

const APP = appSource(`
  app.layout = html.Div([html.Div(id="form"), dcc.Store(id="copy"), html.Div(id="out"), html.Button("Go", id="go")])
  app.callback(Output("form", "children"), Input("form", "id"))(
      lambda _: dcc.Input(id={"box": "zwëi"}, type="password")
  )
  app.clientside_callback("words => ({ said: words[0] })", Output("copy", "data"), Input({"box": ALL}, "value"))
  @app.callback(Output("out", "children"), Input("go", "n_clicks"), State({"box": ALL}, "value"), State("copy", "data"), prevent_initial_call=True)
  def enter(clicks, words, copy):
      greeting = f"hello {words[0]}"
      print(greeting)
      return int(copy["said"])
`);

test('what is typed into a password field shows nowhere, and never enters the log', async ({
  page,
  context,
  dash,
  bar,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const asked = page.waitForRequest(/_devbar\/log/);
  const { url } = await dash(APP);
  await page.locator('input[type=password]').pressSequentially('otter91');
  await page.locator('#go').click();
  const panel = bar.element.getByRole('tabpanel');
  const expectMasked = async () => {
    await expect(panel).toContainText('••••••');
    await expect(panel).not.toContainText('otter9');
  };
  const expectMaskedCopy = async (button: string) => {
    await bar.button(button).click();
    await expect(bar.button(button)).toContainText('Copied');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^(?!.*otter9).*••••••/s);
  };

  await expect(await bar.show('ValueError')).toContainText('words =');
  await expectMasked();
  await expectMaskedCopy('Copy as Markdown');
  const log = await page.request.get(`${url}/_devbar/log`, { headers: (await asked).headers() });
  expect(await log.text()).toMatch(/^(?!.*otter9).*hello \\u2022/s);

  await bar.open('callbacks');
  await bar.button('Runs').click();
  await panel.getByRole('button', { name: /enter/ }).first().click();
  await expectMasked();

  await bar.open('layout');
  for (const component of ['#copy', 'zwëi']) {
    await panel.getByRole('searchbox').fill(component);
    await panel.locator('.tree-row', { hasText: component }).click();
    await expectMasked();
  }
  await expectMaskedCopy('Copy the layout as JSON');
  await bar.button('Snapshots').click();
  await bar.button('Save snapshot').click();
  await expect(panel).toContainText('Snapshot 1');
  await page.locator('input[type=password]').fill('');
  await expect(panel).toContainText('copy');
  await expect(panel).not.toContainText('••••••');
});

test('a password that the layout gives is masked on the first call', async ({ dash, bar }) => {
  await dash(
    appSource(`
      app.layout = dcc.Input(id="box", type="password", value="otter" + "91")
      app.callback(Output("box", "className"), Input("box", "value"))(lambda word: 1 / 0)
    `),
  );
  await expect(await bar.show('ZeroDivision')).toContainText(/word =\s*'••••••'/);
});

test('an ordinary text that lacks an attribute is not masked', async ({ dash, bar }) => {
  await dash(
    appSource(`
      app.layout = dcc.Input(id="box", value="harvest" + " day")
      app.callback(Output("box", "className"), Input("box", "value"))(lambda day: day.year)
    `),
  );
  await expect(await bar.show('AttributeError')).toContainText(/day =\s*'harvest day'/);
  await expect(bar.details).not.toContainText('••••••');
});

const CONNECTING = appSource(`
  app.layout = html.Div([dcc.Store(id="order", data={"day_pass": 0, "url": "pg://ann:heron@db"}), html.P(id="out")])
  app.clientside_callback("() => { console.warn('PWD=heron;'); throw new Error('no ftp://ann:heron@files.example') }", Output("out", "title"), Input("out", "id"))
  @app.callback(Output("out", "children"), Input("order", "data"))
  def price(order):
      token_count, settings = 413, dict(host="db.example", password="heron")
      print("Server=db.example;Password=heron;", settings)
      raise ConnectionError("cannot reach postgresql://ann:heron@db.example/stock")
`);

test('a password that is spelt out takes no way out, and ordinary numbers do', async ({
  page,
  context,
  dash,
  bar,
  check,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const { folder } = await dash(CONNECTING);
  const panel = bar.element.getByRole('tabpanel');
  async function copied(button: string) {
    await bar.button(button).click();
    await expect(bar.button(button)).toContainText('Copied');
    return page.evaluate(() => navigator.clipboard.readText());
  }

  await expect(await bar.show('files.example')).toContainText('app.clientside_callback');
  const texts = [await panel.innerText(), await copied('Copy as Markdown')];
  await expect(await bar.show('ConnectionError')).toContainText("'day_pass': 0");
  texts.push(await panel.innerText(), await copied('Copy as Markdown'), await copied('Copy as test'));
  expect(texts.at(-2)).toContain('token_count = 413');
  expect(texts.at(-1)).toContain('"day_pass": 0');
  await bar.open('logs');
  await expect(panel).toContainText('Server=db.example');
  await expect(panel).toContainText('PWD=');
  const { stdout, stderr } = await check(['--json', '--github'], { folder });
  expect(stderr).toContain('::error file=app.py');
  for (const text of [...texts, await panel.innerText(), stdout, stderr]) {
    expect(text).toMatch(/••••••|\\u2022/);
    expect(text).not.toContain('heron');
  }
});
