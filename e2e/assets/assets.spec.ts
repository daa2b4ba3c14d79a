import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { appSource } from '../support/dashApp.ts';
import { BarDriver, expect, test } from '../support/fixtures.ts';
import { freePort } from '../support/server.ts';

const LAYOUT = 'app.layout = html.Div("alive", id="alive")';
const TEMPLATE = `<!DOCTYPE html><html><head>{%metas%}{%favicon%}{%css%}</head>
<body>{%app_entry%}<footer>{%config%}{%scripts%}{%renderer%}</footer></body></html>`;

const rowsOf = (bar: BarDriver) => bar.element.locator('[data-devbar="asset"]');
const rowOf = (bar: BarDriver, name: string) =>
  rowsOf(bar).filter({ has: bar.page.locator('th > code').getByText(name, { exact: true }) });

test('lists the files in their order, explains the order and what is left out, and follows a hot swap', async ({
  page,
  dash,
  bar,
}) => {
  const server = await dash(
    appSource(LAYOUT, { dash: 'assets_ignore="draft", meta_tags=[{"name": "author", "content": "<b>me</b>"}]' }),
    {
      files: {
        'assets/9-b.js': '',
        'assets/10-a.js': '0;',
        'assets/draft.js': '',
        'assets/vendor/grüß me.js': '',
        'assets/look.css': 'p {}',
      },
    },
  );
  await bar.open('assets');
  await expect(rowsOf(bar).filter({ hasText: /react-dom/ })).toContainText(/dash.*loaded.*[kM]B.*v\d/);
  await expect(rowOf(bar, '_favicon.ico')).toContainText('icon');
  await expect(bar.element).toContainText('author<b>me</b>');
  await bar.element.getByLabel('Libraries').uncheck();
  await expect(rowsOf(bar)).toHaveText([
    /look.css.*stylesheet/,
    /10-a.js It loads before 9-b.js.*scriptassets\/loaded2 B[\d.]+ m?s[\d.]+$/,
    /9-b.js scriptassets/,
    /grüß me.js scriptassets\/vendor\/loaded/,
    /draft.js assets_ignore="draft" excludes it/,
  ]);

  await page.waitForResponse(/_reload-hash/);
  writeFileSync(join(server.folder, 'assets/look.css'), '#alive { color: rgb(1, 2, 3) }');
  await expect(page.locator('#alive')).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(rowOf(bar, 'look.css')).toHaveText([/replaced/, /loaded/]);
  await expect(bar.element).toContainText('Last hot swap: look.css');
  await bar.expectListed();
});

test('a file that fails to load or throws is one error, with its line and its cause', async ({ dash, bar }) => {
  const unreachable = `http://127.0.0.1:${await freePort()}/chart.js`;
  await dash(
    appSource(
      `app.index_string = """${TEMPLATE.replace('<footer>', '<footer>\n<script src="/helpers.js"></script>')}"""\n${LAYOUT}`,
      {
        dash: `external_scripts=["${unreachable}", "/assets/helper.js"], external_stylesheets=["/theme.css"]`,
      },
    ),
    { files: { 'assets/helpers.js': '// Runs before the renderer exists.\nnotThere.start();' } },
  );
  await expect(await bar.show('ReferenceError')).toContainText(/helpers.js:2.*notThere.start\(\)/s);
  await expect(await bar.show('chart.js')).toContainText(/cannot be reached.*app.py:2.*external_scripts/s);
  await expect(await bar.show('helper.js')).toContainText(
    /no file at \/assets\/helper.js.*Did you mean \/assets\/helpers.js/s,
  );
  await expect(await bar.show('SyntaxError')).toContainText(/no file at \/helpers.js. Dash answers.*app.py:5/s);
  expect((await bar.errors()).filter(({ title }) => !title.includes('theme.css')).map(({ count }) => count)).toEqual([
    1, 1, 1, 1,
  ]);
  // A soft reload loads no script again, so it cannot have mended these.
  await bar.page.waitForResponse(/_reload-hash/);
  await bar.page.evaluate(() => dashDevbar.report('stale'));
  await bar.button('Reload now').click();
  await expect(bar.rows.filter({ hasText: 'stale' })).toHaveCount(0);
  await expect(bar.rows.filter({ hasNotText: 'theme.css' })).toHaveCount(4);
  await bar.open('assets');
  await expect(rowOf(bar, 'theme.css')).toContainText(/the app's own page.*external_stylesheets.*failed/);
  await expect(rowOf(bar, 'helpers.js').first()).toContainText(/index template.*failed/);
});

test('tells a script that threw, a deleted file and a new one from those that loaded', async ({ page, dash, bar }) => {
  const server = await dash(appSource(LAYOUT, { run: 'dev_tools_hot_reload=False' }), {
    files: {
      'assets/throws.js': 'notThere();',
      'assets/unparsed.js': 'let = = 1;',
      'assets/module.mjs': 'notThere();',
      'assets/later.js': 'setTimeout(() => notThereEither());',
      'assets/gone.css': '',
    },
  });
  await bar.open('assets');
  for (const name of ['throws.js', 'unparsed.js', 'module.mjs']) {
    await expect(rowOf(bar, name)).toContainText(/threw an error.*crashed/);
  }
  await expect(rowOf(bar, 'later.js')).toHaveAttribute('data-status', 'loaded');

  rmSync(join(server.folder, 'assets/gone.css'));
  writeFileSync(join(server.folder, 'assets/new.js'), '');
  await expect(rowOf(bar, 'gone.css')).toHaveAttribute('data-status', 'deleted');
  await expect(rowOf(bar, 'new.js')).toContainText('Restart the app, then reload the page.');
  await server.stop();
  await server.start();
  await page.reload();
  await expect(rowOf(bar, 'new.js')).toHaveAttribute('data-status', 'loaded');
});

test('says when the assets folder is not where Dash looks', async ({ dash, bar }) => {
  await dash(appSource(LAYOUT), { files: { 'asset/look.css': '' } });
  await bar.open('assets');
  await expect(bar.element).toContainText(
    /Dash looks for assets in \S+\/assets, which does not exist. There are some in \S+\/asset\./,
  );
});

test('works with its own index and renderer line, under a prefix, asking no other host', async ({
  page,
  dash,
  bar,
}) => {
  const hosts = new Set<string>();
  page.on('request', (request) => request.url().startsWith('http') && hosts.add(new URL(request.url()).origin));
  const { url } = await dash(
    appSource(`
      class Own(Dash):
          def interpolate_index(self, **parts):
              return "<html><body>{app_entry}{config}{scripts}{renderer}</body></html>".format(**parts)
      app = Own(__name__, url_base_pathname="/team/")
      app.renderer = "var renderer = new DashRenderer({request_pre: () => { document.title = 'hooked'; }});"
      app.layout = html.Div([html.Div(id="out"), html.Div({"a": 1})])
      callback(Output("out", "title"), Input("out", "id"))(lambda name: name.nope)
    `),
    { path: '/team/', files: { 'assets/look.css': '', 'assets/own.js': '' } },
  );
  await expect(await bar.show('AttributeError')).toContainText('app.py:9');
  await expect(bar.boxes).toHaveCount(1);
  await expect(page).toHaveTitle('hooked');
  await bar.open('assets');
  await expect(rowOf(bar, 'own.js')).toContainText('assets/loaded');
  await expect(bar.element).toContainText('The index template has no {%css%}');
  expect([...hosts]).toEqual([url]);
});

test('a template saved without a placeholder names it, and where it belongs', async ({ context, dash, bar }) => {
  const { folder, url } = await dash(appSource(`app.index_string = """${TEMPLATE}"""\n${LAYOUT}`));
  const file = join(folder, 'app.py');
  const source = readFileSync(file, 'utf8');
  await bar.open('errors');
  writeFileSync(file, source.replace('{%config%}', ''));
  await expect(bar.details).toContainText(/does not have \{%config%\}.*before \{%scripts%\}.*app.py:3/s);
  // Dash notices this one only when it serves the page.
  writeFileSync(file, source.replace('{%renderer%}', ''));
  await expect.poll(async () => (await fetch(url)).status).toBe(500);
  const fresh = new BarDriver(await context.newPage());
  await fresh.page.goto(url);
  await expect(fresh.details).toContainText(/does not have \{%renderer%\}.*last in <body>.*app.py:3/s);
});

test('a stylesheet whose web font fails is not said to have failed itself', async ({ page, dash, bar }) => {
  const sheet = (rule: string) => `@import url("https://fonts.test/face.css"); ${rule}`;
  await page.route('https://fonts.test/**', (route) => route.abort());
  await page.route('https://themes.test/**', (route) =>
    route.fulfill({ contentType: 'text/css', body: sheet('body { margin: 3px }') }),
  );
  const app = appSource('app.layout = html.Div("red")', {
    dash: 'external_stylesheets=["https://themes.test/dark.css"]',
  });
  await dash(app, { files: { 'assets/style.css': sheet('div { color: red }') } });
  await expect
    .poll(async () => (await bar.errors()).map(({ severity, title }) => `${severity}: ${title}`).sort())
    .toEqual([
      'warning: The stylesheet /assets/style.css applies, but it could not import https://fonts.test/face.css',
      'warning: The stylesheet https://themes.test/dark.css applies, but it could not import a file',
    ]);
});
