import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { appSource } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';
import type { Server } from '../support/server.ts';

const saying = (text: string) => appSource(`print("importing ${text}")\napp.layout = html.Div("${text}", id="text")`);
const save = (server: Server, source: string, file = 'app.py') => writeFileSync(join(server.folder, file), source);

test('shows its status, pauses, resumes and reloads on demand', async ({ page, dash, bar }) => {
  const server = await dash(saying('first'));
  const status = bar.element.getByRole('status').first();
  await bar.open('logs');
  await expect(status).toContainText(/Hot reload on · \d\d:\d\d:\d\d$/);
  await page.waitForResponse(/_reload-hash/);
  await Promise.all([page.waitForResponse(/_devbar\/pause/), bar.button('Pause hot reload').click()]);
  save(server, saying('second'));
  await expect(status).toContainText('Hot reload paused');
  // A paused server and page do nothing that could be awaited, so this gives a save the time to be followed wrongly.
  await page.waitForTimeout(1000);
  expect(await (await fetch(`${server.url}/_dash-layout`)).text()).toContain('first');
  await expect(page.locator('#text')).toHaveText('first');
  await bar.button('Resume hot reload').click();
  await expect(page.locator('#text')).toHaveText('second');
  await expect(bar.logLines.filter({ hasText: /importing|Updated/ })).toHaveText([
    /first/,
    /second/,
    /Updated the layout/,
  ]);

  await page.evaluate(() => dashDevbar.report('stale'));
  await bar.button('Reload now').click();
  await bar.expectListed();
  await expect(bar.logLines.getByText('importing first')).toBeVisible();
});

test('a dead server is one status, with no rows and no alert', async ({ page, dash, bar }) => {
  const server = await dash(
    appSource(`
      app.layout = html.Div([dcc.Interval(id="timer", interval=400), html.Div(id="ticks")])
      # Not dash.callback: Dash 3 registers those during the first request, and fails any that comes beside it.
      app.callback(Output("ticks", "children"), Input("timer", "n_intervals"))(lambda ticks: "ticking")
    `),
  );
  const alerts: string[] = [];
  page.on('dialog', (dialog) => alerts.push(dialog.message()));
  await expect(page.locator('#ticks')).toHaveText('ticking');
  await bar.open();
  await server.stop();
  await expect(bar.element).toContainText('Server not reachable');
  await bar.expectListed();
  await server.start();
  await expect(bar.element).toContainText('Hot reload on');
  await bar.expectListed();
  expect(alerts).toEqual([]);
});

test('a broken save shows in open and new pages, and a good one brings the app back', async ({
  page,
  context,
  dash,
  bar,
}) => {
  const server = await dash(saying('first'), { env: { DASH_DEVBAR_LIVE_EDITS: '0' } });
  await bar.open('errors');
  await page.waitForResponse(/_reload-hash/);
  save(server, saying('first').replace('id="text")', 'id="text"'));
  await expect(bar.details).toContainText(/SyntaxError.*app.py:\d/s);
  await expect(bar.element).toContainText('Waiting for a save without errors');

  save(server, `import helpers\n${saying('second')}`);
  await bar.expectListed("ModuleNotFoundError: No module named 'helpers' ×1");
  const newPage = await context.newPage();
  expect((await newPage.goto(server.url))?.status()).toBe(500);
  await expect(newPage.locator('[data-devbar="error-details"]')).toContainText(/app.py:1.*import helpers/s);

  save(server, 'from dash import html\nhtml.Div(classname="x")', 'helpers.py');
  await expect(bar.details).toContainText(/Did you mean className\?.*helpers.py:2/s);
  save(server, '', 'helpers.py');
  await expect(page.locator('#text')).toHaveText('second');
  await expect(newPage.locator('#text')).toHaveText('second');
  await bar.expectListed();
});

const OBSTACLES: Record<string, { start?: string; env?: Record<string, string> }> = {
  "the app's own exception hook": { start: 'import rich.traceback; rich.traceback.install()' },
  'a Redis that is down': { env: { DASH_DEVBAR_REDIS_URL: 'unix://no-redis.sock' } },
  // The limit is inherited. It leaves Werkzeug the page of shared memory that it needs, and is too small for a log.
  'a full disk': {
    start: 'import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096))',
    env: { PYTHONDONTWRITEBYTECODE: '1' },
  },
};

for (const [obstacle, { start = '', env }] of Object.entries(OBSTACLES)) {
  test(`a broken save is survived with ${obstacle}`, async ({ page, context, dash, bar }) => {
    test.skip(test.info().project.name !== 'newest', 'it needs rich, redis and POSIX');
    const server = await dash(`${start}\n${saying('first')}`, { env });
    await bar.open('errors');
    await page.waitForResponse(/_reload-hash/);
    // What opens a file is not applied in place, so the server restarts into this.
    save(server, `${start}\nrate = 1 / len(open(__file__).read(0))\n${saying('broken')}`);
    await bar.expectListed('ZeroDivisionError: division by zero ×1');
    const newPage = await context.newPage();
    await newPage.goto(server.url);
    await expect(newPage.locator('[data-devbar="error-details"]')).toContainText(/app.py:2.*rate = 1/s);
    save(server, `${start}\n${saying('second')}`);
    await expect(page.locator('#text')).toHaveText('second');
    await expect(newPage.locator('#text')).toHaveText('second');
    await bar.expectListed();
  });
}

test('a page that cannot be served keeps its status, and comes back after the fix', async ({ page, dash, bar }) => {
  const server = await dash('e2e/apps/mistakes/duplicate-layout-id.py');
  await expect(bar.details).toContainText('DuplicateIdError');
  await expect(bar.element).toContainText('Hot reload on');
  const response = await fetch(server.url, { headers: { Accept: 'text/html' } });
  // Before Dash 4.5 only the first request fails.
  if (test.info().project.name === 'newest') expect(response.status).toBe(500);
  save(server, saying('mended'));
  await expect(page.locator('#text')).toHaveText('mended');
});

test('a poll whose answer a restart cuts short lists nothing', async ({ page, dash, bar }) => {
  await dash(
    appSource(`
      from flask import request
      app.layout = html.Div("alive")
      @app.server.after_request
      def cut_short(response):
          if request.path == "/_reload-hash":
              response.headers["Content-Length"] = "9999"
          return response
    `),
  );
  await bar.open('errors');
  for (const _ of [1, 2]) await page.waitForEvent('requestfailed', (request) => request.url().includes('_reload-hash'));
  await bar.expectListed();
});
