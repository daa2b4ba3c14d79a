import { appSource } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';

test.use({ quickStart: true });

test('tells an overlap from a repeat, and finds the line of an empty id or key', async ({ dash, bar }) => {
  await dash(
    appSource(`
      app.layout = html.Div([html.Div(id="go"), html.Div(id={"row": 0}), html.Div(id="out")])
      @callback(Output({"row": 0}, "children"), Output({"row": ALL}, "children"), Input("go", "id"))
      def overlap(name): ...
      @callback(Output({"": "x"}, "children"), Input("go", "id"))
      def empty_key(name): ...
      @callback(
          Output("out", "children"),
          Input("", "n_clicks"),
      )
      def empty_id(clicks): ...
    `),
  );
  await bar.expectExplained({
    'overlap · app.py:4': /^(?!.*twice).*which overlap/s,
    'empty_key · app.py:6': /a dict id with an empty key/,
    'empty_id · app.py:10': /with an empty id/,
  });
});

test('marks the end that has the bad prop, among those with the same id', async ({ dash, bar }) => {
  await dash(
    appSource(`
      app.layout = html.Div(id="box")
      @callback(
          Output("box", "children"),
          Input("box", "id"),
          State("box", "value"),
      )
      def update(name, value): ...
    `),
  );
  await bar.expectExplained({ 'update · app.py:7': /has no prop value/ });
});

test('does not advise allow_optional for an Output', async ({ dash, bar }) => {
  const body = `
    app.layout = html.Div(id="total")
    @callback(Output("total", "children"), Output("sidebar-note", "children"), Input("total", "id"))
    def update(name): ...
  `;
  await dash(appSource(body, { dash: 'suppress_callback_exceptions=True' }));
  await bar.expectExplained({ update: /^(?!.*allow_optional).*give that Output a callback of its own/s });
});

test('says why Dash 3 shows its 404 for a registered page with an accent', async ({ page, dash, bar }) => {
  const app = appSource(
    `
    from dash import register_page
    register_page("home", path="/", layout=html.P("Home"))
    register_page("übersicht", layout=html.P("All"))`,
    { dash: 'use_pages=True, pages_folder=""' },
  );
  const server = await dash(app, { venv: '.venv-oldest' });
  await page.goto(`${server.url}/übersicht`);
  await bar.open('errors');
  await bar.expectListed(/Dash cannot open the page at \/übersicht/);
  await expect(bar.details).toContainText(/upgrade to Dash 4\.5.*app\.py:5/s);
});
