import { appSource } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';

test.use({ quickStart: true });

test('explains bad children and props, and finds who built each component', async ({ page, dash, bar }) => {
  await dash(
    appSource(`
      CAPTION = "caption"
      rows = [html.Li("a"), html.Li("b")]
      app.layout = html.Div([
          html.Ul([html.Li("head"), rows]),
          html.Img("logo.png", id=CAPTION),
          dcc.Input(type="numbr"),
          html.Section(id="slot"),
          html.Button("Go", id="go"),
      ])
      def card(number):
          return html.P(number, hidden=[number] if number == 2 else False)
      @callback(Output("slot", "children"), Input("go", "n_clicks"), prevent_initial_call=True)
      def fill(clicks):
          return [card(number) for number in range(3)]
    `),
  );
  await expect(await bar.show('Ul')).toContainText(/a list inside a list.*app.py:6 this Ul is built here/s);
  await expect(await bar.show('Img #caption')).toContainText(/cannot have any.*app.py:7 this Img is built here/s);
  await expect(await bar.show('`type`')).toContainText(/Did you mean "number"\?.*app.py:8 this Input is built here/s);
  await page.locator('#go').dispatchEvent('click');
  await expect(await bar.show('`hidden`')).toContainText(
    /updated by fill.*cannot be \[2\] \(a list\).*app.py:13 this P is built here/s,
  );
});

test('an ambiguous place falls back to the nearest certain ancestor', async ({ dash, bar }) => {
  await dash(
    appSource(`
      def one(style): return html.P(style=style)
      def other(style): return html.P(style=style)
      app.layout = html.Div([html.Aside(other("red"), id="side"), one({})])
    `),
  );
  await expect(await bar.show('style')).toContainText('app.py:5 somewhere inside this Aside');
});

test("points to a helper's call, and to the line with a stray comma", async ({ dash, bar }) => {
  await dash(
    appSource(`
      heading = html.H1("Sales"),
      def card(style):
          return html.P(style=style)
      app.layout = html.Div([
          html.Header([heading, "today"]),
          card({}),
          card("color: red"),
      ])
    `),
  );
  await bar.expectExplained({
    'Header ·': /app.py:7 this Header is built here.*app.py:3 this H1 is built here/s,
    'P ·': /app.py:5 this P is built here.*app.py:9 card is called here/s,
  });
});

test('says where an id that is not on the page comes from', async ({ dash, bar }) => {
  await dash(
    appSource(`
      forgotten = dcc.Input()
      app.layout = html.Div([html.P(id="a"), html.P(id="b"), html.P(id="filters")])
      def later():
          return dcc.Input(id="filter")
      @callback(Output("a", "title"), Input("filter", "value"))
      def by_name(value): return value
      @callback(Output("b", "title"), Input(forgotten, "value"))
      def by_object(value): return value
    `),
  );
  await bar.expectExplained({
    'ID not found in layout: filter': /Fix: Put it into the layout.*app.py:6 this Input is built here/s,
    'by_object ·': /forgotten is not in the layout.*app.py:3 this Input is built here/s,
  });
});

test('warns of slips in ids that Dash skips silently', async ({ dash, bar }) => {
  await dash(
    appSource(
      `
      app.layout = html.Div([html.Button(id="submit"), html.P(id="total"), html.P(id="a"), html.P(id={"type": "row", "n": 1})])
      @callback(Output("a", "title"), Input("sumbit", "n_clicks"))
      def reads(clicks): return clicks
      @callback(Output("totl", "title"), Input("a", "id"))
      def writes(name): return name
      @callback(Output({"type": "row", "n": "MATCH"}, "title"), Input("a", "id"))
      def quoted(name): return name
      `,
      { dash: 'suppress_callback_exceptions=True' },
    ),
  );
  await bar.expectExplained({
    'reads · app.py:4': /Did you mean submit\?.*app.py:3 this Button is built here/s,
    'writes · app.py:6': /Did you mean total\?/,
    'quoted · app.py:8': /Write MATCH without quotes/,
  });
});

test('a correct dynamic app raises no warning', async ({ page, dash, bar }) => {
  await dash(
    appSource(
      `
      app.layout = html.Div([html.Button("Add", id="go"), html.Div(id={"type": "filter"}), html.Div(id="total"),
                             html.Div(id="only-late"), html.Div(id="east-map"), html.Div(id={"type": "nmae"})])
      def other_page(side):
          return [dcc.Input(id="only-later"), html.Div(id=f"{side}-map"), dcc.Input(id={"type": "name"})]
      @callback(Output("west-map", "title"), Input({"type": "name"}, "value"))
      def draw(name):
          return name
      @callback(Output({"type": "filter"}, "children"), Input("go", "n_clicks"), prevent_initial_call=True)
      def add(clicks):
          return [html.Div(dcc.Input(id={"type": "filter", "index": i}), id={"type": "filters", "index": i}) for i in range(clicks)]
      @callback(Output("total", "children"), Input({"type": "filter", "index": ALL}, "value"))
      def count(values):
          return f"{len(values)} filters"
      @callback(Output({"type": "note", "index": MATCH}, "title"), Input("only-later", "value"))
      def later(value):
          return value
      `,
      { dash: 'suppress_callback_exceptions=True' },
    ),
  );
  await expect(page.locator('#total')).toHaveText('0 filters');
  await bar.open();
  await bar.expectListed();
  await page.locator('#go').click();
  await expect(page.locator('#total')).toHaveText('1 filters');
  await bar.expectListed();
});

test('ids that come from data raise no warning', async ({ page, dash, bar }) => {
  const answered = page.waitForResponse(/id-origin/, { timeout: 0 });
  await dash(
    appSource(
      `
      app.layout = html.Div([html.Button(id="go"), html.Div(id="regions"), html.Div(id="slot")])
      @callback(Output("slot", "children"), Input("go", "n_clicks"), prevent_initial_call=True)
      def add(clicks):
          return [dcc.Input(id=name) for name in open("fields.txt").read().split()]
      @callback(Output("go", "title"), Input("region", "value"))
      def echo(region):
          return region
      `,
      { dash: 'suppress_callback_exceptions=True' },
    ),
    { files: { 'fields.txt': 'region' } },
  );
  await answered;
  await bar.expectListed();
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
