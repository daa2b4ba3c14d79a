import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { appSource } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';

test.use({ quickStart: true });

const APP = appSource(
  `
  import logging, sys
  app.layout = html.Div([html.Button("Go", id="go"), html.Div(id="out")])
  @callback(Output("out", "children"), Input("go", "n_clicks"), prevent_initial_call=True)
  def bake(clicks):
      print("oven", "\\033[38;5;46mready\\033[0m")
      print("smoke", file=sys.stderr)
      logging.getLogger("kitchen").error("burnt %s", "toast")
      try:
          {}["yeast"]
      except KeyError:
          logging.getLogger("kitchen").exception("not found")
      raise ValueError("no bread")
  @app.server.route("/long")
  def long():
      print("needle", "hay " * 2000, "end")
      return ""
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

test('a traceback is one line that opens its error, and a callback is a link', async ({ page, dash, bar }) => {
  await dash(APP);
  await bar.open('logs');
  // The logged polls would push the tracebacks out of view.
  await bar.element.getByRole('combobox').selectOption('error');
  await page.locator('#go').click();
  await expect(bar.button('ValueError: no bread')).toHaveCount(1);
  await page.locator('#go').click();
  await expect(bar.button('ValueError: no bread')).toHaveCount(2);
  await expect(bar.logLines.filter({ hasText: 'most recent call last' })).toHaveCount(0);
  for (const title of ['ValueError: no bread', "KeyError: 'yeast'"]) {
    await bar.button(title).first().click();
    await expect(bar.details.getByRole('heading').first()).toHaveText(title);
    await bar.open('logs');
  }

  await bar.element.getByRole('searchbox').fill('ValueError: no bread');
  await expect(bar.logLines).toHaveCount(2);
  const fold = bar.logLines.first().getByRole('button', { name: /\d lines/ });
  await fold.press('Enter');
  await expect(bar.logLines.getByText('most recent call last')).toHaveCount(1);
  await expect(fold).toBeFocused();
  await bar.button('bake').first().click();
  await expect(bar.element.getByRole('complementary')).toContainText('bake');

  await bar.open('errors');
  await bar.button('Dismiss all').click();
  await bar.open('logs');
  await expect(bar.button('ValueError: no bread')).toHaveCount(0);
  await expect(fold).toHaveAttribute('aria-expanded', 'true');
});

test('wraps long lines, scrolls to a match, and stays at the end in every frame', async ({ page, dash, bar }) => {
  const { url } = await dash(APP);
  await bar.open('logs');
  await fetch(`${url}/say/a/480`);
  await fetch(`${url}/long`);
  const scroller = bar.element.locator('.react-lazylog');
  await bar.element.getByRole('searchbox').fill('needle');
  await expect(bar.logLines.locator('mark')).toBeInViewport();
  expect(await scroller.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);

  await bar.element.getByRole('searchbox').fill('said');
  await expect(bar.logLines.getByText('a 479')).toBeInViewport();
  const gaps = await scroller.evaluateHandle((element) => {
    const found: number[] = [];
    // This observer runs last before a frame is painted, when a box that it is given anew reports its size.
    const probe = new ResizeObserver(() => {
      const last = element.querySelector('li:last-child')?.getBoundingClientRect().bottom ?? 0;
      found.push(Math.abs(last - element.getBoundingClientRect().bottom));
      probe.disconnect();
      requestAnimationFrame(() => probe.observe(element));
    });
    probe.observe(element);
    return found;
  });
  for (const word of ['b', 'c', 'd']) {
    await fetch(`${url}/say/${word}/30`);
    await expect(bar.logLines.getByText(`${word} 29`)).toBeInViewport();
  }
  expect((await gaps.jsonValue()).filter((gap) => gap > 2)).toEqual([]);

  await bar.logLines.getByText('d 25').hover();
  await page.mouse.wheel(0, -400);
  await expect(bar.logLines.getByText('d 0')).toBeInViewport();
  await bar.open('errors');
  await bar.open('logs');
  await expect(bar.logLines.getByText('d 0')).toBeInViewport();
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
