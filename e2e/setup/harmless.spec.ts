import { appSource } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';

for (const PRUNE of ['1', '0']) {
  test(`a failed callback's objects are freed as soon as without the bar (prune ${PRUNE})`, async ({ page, dash }) => {
    async function failEverywhere(DASH_DEVBAR: string) {
      const { url } = await dash('e2e/apps/lifetimes.py', { env: { DASH_DEVBAR, PRUNE } });
      await page.locator('#go').waitFor();
      let answers = 0;
      page.on('response', (response) => response.url().startsWith(`${url}/_dash-update`) && answers++);
      await page.locator('#go').click();
      await expect.poll(() => answers).toBe(4);
      await expect(page.locator('#out')).toHaveAttribute('dir', 'ltr');
      await page.request.get(`${url}/route`);
      return async (route: string) => (await page.request.get(`${url}/${route}`)).json();
    }
    const alone = await failEverywhere('0');
    const withBar = await failEverywhere('1');
    for (const route of ['alive', 'collect']) {
      const kept: string[] = await alone(route);
      await expect.poll(async () => (await withBar(route)).filter((name: string) => !kept.includes(name))).toEqual([]);
    }
  });
}

test('a failed callback leaves no transaction open', async ({ page, dash, bar }) => {
  await dash(
    appSource(`
      import gc, sqlite3
      sqlite3.connect("notes.db").execute("create table if not exists notes (n)")
      app.layout = html.Div([html.Button("Go", id="go"), html.Div(id="out")])
      @callback(Output("out", "children"), Input("go", "n_clicks"), prevent_initial_call=True)
      def save(clicks):
          gc.collect()
          database = sqlite3.connect("notes.db", timeout=5)
          database.execute("insert into notes values (?)", (clicks,))
          share = 10 // (clicks - 1)
          database.commit()
          return f"saved {share}"
    `),
  );
  await page.locator('#go').click();
  await bar.expectListed(/^ZeroDivisionError/);
  await page.locator('#go').click();
  await expect(page.locator('#out')).toHaveText('saved 10');
});

const STDOUT_CURES = {
  reconfigured: 'assert type(sys.stdout) is io.TextIOWrapper; sys.stdout.reconfigure(encoding="utf-8")',
  rewrapped: 'sys.stdout = io.TextIOWrapper(sys.stdout.buffer, encoding="utf-8", line_buffering=True)',
  reopened: 'sys.stdout = open(sys.stdout.fileno(), "w", encoding="utf-8", buffering=1, closefd=False)',
};

for (const [name, cure] of Object.entries(STDOUT_CURES)) {
  test(`with stdout ${name}, prints and handlers bound earlier reach the log once`, async ({ page, dash, bar }) => {
    const app = appSource(
      `
      import io, logging, sys
      from loguru import logger
      ${cure}
      logging.basicConfig(stream=sys.stdout)
      app.layout = html.Div(id="out")
      @callback(Output("out", "children"), Input("out", "id"))
      def weigh(name):
          print("weighed 你好")
          logging.warning("weighed twice")
          logger.info("weighed thrice")
          return "done"
      `,
      { run: `use_reloader=${name === 'reopened' ? 'False' : 'True'}` },
    );
    const server = await dash(app, { env: { PYTHONIOENCODING: 'cp1252' } });
    await expect(page.locator('#out')).toHaveText('done');
    await bar.open('logs');
    await bar.element.getByRole('searchbox').fill('weighed');
    await expect(bar.logLines).toHaveText([/weigh.*weighed 你好/, /weighed twice/, /weighed thrice/]);
    expect(server.terminal).toContain('weighed 你好');
  });
}
