import { pythonIn } from '../../scripts/python.mjs';
import { appSource, scratchFolder } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';
import { freePort, Server } from '../support/server.ts';

async function redisServer(): Promise<Server> {
  const port = await freePort();
  return new Server(port, ['redis-server', '--bind', '127.0.0.1', '--port', `${port}`, '--save', ''], scratchFolder());
}

test("a Celery worker's errors and lines come through Redis, and survive its outage", async ({
  page,
  dash,
  running,
  bar,
}) => {
  const [broker, journal] = [await running(await redisServer()), await running(await redisServer())];
  const env = { DASH_DEVBAR_REDIS_URL: `redis://127.0.0.1:${journal.port}` };
  const { folder, url } = await dash(
    appSource(`
      from celery import Celery
      from dash import CeleryManager
      jobs = Celery("app", broker="redis://127.0.0.1:${broker.port}", backend="redis://127.0.0.1:${broker.port}")
      app.layout = html.Div([html.Button("Go", id="go"), html.Div(id="out")])
      app.server.add_url_rule("/say/<word>", "say", lambda word: print("step", word) or "said")
      @callback(Output("out", "children"), Input("go", "n_clicks"), prevent_initial_call=True, interval=200, background=True, manager=CeleryManager(jobs))
      def crunch(clicks):
          for step in (1, 2):
              print("step", step)
          return clicks / 0
    `),
    { env },
  );
  const command = [pythonIn('.venv-deployments'), '-m', 'celery', '-A', 'app:jobs', 'worker', '--concurrency', '2'];
  const worker = new Server(await freePort(), command, folder, env);
  worker.launch();
  try {
    await page.locator('#go').click();
    await bar.expectListed('ZeroDivisionError: division by zero ×1');
  } finally {
    await worker.stop();
  }
  await expect(await bar.show('ZeroDivisionError')).toContainText(/In crunch.*app.py:12.*clicks =\s*1/s);
  await bar.open('logs');
  await bar.element.getByRole('searchbox').fill('step');
  await expect(bar.logLines).toHaveText([/crunch.*step 1/, /crunch.*step 2/]);

  await journal.stop();
  expect(await (await fetch(`${url}/say/during`)).text()).toBe('said');
  await expect(bar.element).toContainText('The server cannot keep its log');
  expect((await fetch(url)).status).toBe(200);
  await journal.start();
  await expect(bar.element).not.toContainText('cannot keep its log');
  await fetch(`${url}/say/after`);
  await expect(bar.logLines).toHaveText([/step 1/, /step 2/, /step during/, /step after/]);
});

test('Redis keeps only the newest lines, and the page counts the rest', async ({ page, dash, running, bar }) => {
  const { port } = await running(await redisServer());
  const flood = 'app.server.add_url_rule("/flood", "flood", lambda: print("\\n".join(["x"] * 30_000)) or "")';
  const { url } = await dash(appSource(`app.layout = html.Div()\n${flood}`), {
    env: { DASH_DEVBAR_REDIS_URL: `redis://127.0.0.1:${port}` },
  });
  await page.goto('about:blank');
  for (const path of ['flood', '', 'flood', '']) await fetch(`${url}/${path}`);
  await page.goto(url);
  await bar.open('logs');
  await expect(bar.element).toContainText(/of 50,000 lines, 10,0\d\d dropped/);
});
