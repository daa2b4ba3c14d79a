import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { appSource } from './support/dashApp.ts';
import { expect, test } from './support/fixtures.ts';

const APP = appSource(
  `
  import logging, sys
  app.layout = html.Div([html.Button("Go", id="go"), html.Div(id="out")])
  @callback(Output("out", "children"), Input("go", "n_clicks"), prevent_initial_call=True)
  def bake(clicks):
      print("oven", "\\033[38;5;46mready\\033[0m")
      print("smoke", file=sys.stderr)
      logging.getLogger("kitchen").error("burnt %s", "toast")
      raise ValueError("no bread")
  @app.server.route("/say/<word>/<int:times>")
  def say(word, times):
      for number in range(times):
          print(f"said {word} {number}")
      return ""
  `,
  { run: 'dev_tools_silence_routes_logging=False' },
);

test('streams prints, stderr, logging and tracebacks, marked with their callback', async ({ page, dash, bar }) => {
  const server = await dash(APP, { env: { WERKZEUG_DEBUG_PIN: '123-456-789' } });
  await bar.open('logs');
  await page.locator('#go').click();
  const search = bar.element.getByRole('searchbox');
  await search.fill('bake');
  for (const text of ['oven ready', 'smoke', 'burnt toast', 'ValueError: no bread']) {
    await expect(bar.logLines.filter({ hasText: text }).locator('.log-callback')).toHaveText(['bake']);
  }
  await expect(bar.logLines.getByText('ready')).toHaveCSS('color', 'rgb(20, 108, 57)');
  expect(server.terminal).toMatch(/oven.*ready/);
  expect(server.terminal).toContain('burnt toast');

  await bar.element.getByRole('combobox').selectOption('warning');
  await expect(bar.logLines.first()).toContainText('smoke');
  await bar.element.getByRole('combobox').selectOption('debug');
  await search.fill('Debugger PIN');
  await expect(bar.logLines).toHaveText([/Debugger PIN: \(hidden\)/]);
  expect(server.terminal).toContain('123-456-789');
  await search.fill('');
  // Each poll is logged, so they are stopped, and a last line shows that all earlier ones are in.
  await new Promise((held) => page.route(/_reload-hash/, held));
  await fetch(`${server.url}/say/last/1`);
  await expect(bar.logLines.last()).toContainText('GET /say/last/1');
  await bar.button('Clear the log').click();
  await expect(bar.element).toContainText('Nothing logged yet');
});

test('follows new lines until the user scrolls back', async ({ page, dash, bar }) => {
  const { url } = await dash(APP);
  await bar.open('logs');
  await bar.element.getByRole('searchbox').fill('said');
  await fetch(`${url}/say/a/1200`);
  await expect(bar.logLines.getByText('a 1199')).toBeInViewport();
  await bar.logLines.getByText('a 1195').hover();
  await page.mouse.wheel(0, -400);
  await expect(bar.button('Follow new lines')).toHaveAttribute('aria-pressed', 'false');
  await fetch(`${url}/say/b/1`);
  await expect(bar.element).toContainText('new lines are waiting');
  await bar.button('Earlier').click();
  await expect(bar.element).toContainText('201–700 of 1,200 lines');
  await bar.button('Follow new lines').click();
  await expect(bar.logLines.getByText('b 0')).toBeInViewport();
});

test('resumes after a dropped connection, a reload and a new start', async ({ page, dash, bar }) => {
  const server = await dash(APP, { env: { DASH_DEVBAR_LIVE_EDITS: '0' } });
  const say = (word: string) => fetch(`${server.url}/say/${word}/1`);
  await bar.open('logs');
  await bar.element.getByRole('searchbox').fill('said');
  await bar.button('Pause hot reload').click(); // or Dash may load the page anew
  await say('one');
  await expect(bar.logLines).toHaveCount(1);

  await page.route(/_devbar\/log/, (route) => route.abort());
  await page.evaluate(() => window.stop());
  await expect(bar.element).toContainText('Server not reachable');
  await say('two');
  appendFileSync(join(server.folder, 'app.py'), '\n');
  await expect.poll(() => server.terminal.match(/Debugger is active/g)?.length).toBe(2);
  await say('three');
  await page.unroute(/_devbar\/log/);
  await expect(bar.logLines).toHaveText([/one/, /two/, /three/]);

  await server.stop();
  await server.start();
  await say('four');
  await expect(bar.logLines).toHaveText([/one/, /two/, /three/, /four/]);
  await bar.expectListed();
});

test("a record is shown once, as the app's own handlers let it through", async ({ dash, bar }) => {
  await dash(
    appSource(`
      import logging, logging.handlers, queue
      def redact(record):
          record.msg = record.msg.replace("1234", "****")
          return True
      handler = logging.handlers.QueueHandler(queue.Queue())
      handler.addFilter(redact)
      handler.setLevel("INFO")
      logging.handlers.QueueListener(handler.queue, logging.StreamHandler()).start()
      log = logging.getLogger("till")
      log.addHandler(handler)
      log.setLevel("DEBUG")
      app.layout = html.Div(id="out")
      callback(Output("out", "title"), Input("out", "id"))(lambda _: log.debug("card unseen") or log.info("card 1234"))
    `),
  );
  await bar.open('logs');
  await bar.element.getByRole('searchbox').fill('card');
  await bar.expectListed();
  await expect(bar.logLines).toHaveText([/card \*{4}/]);
});
