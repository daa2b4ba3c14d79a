import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { appSource } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';

test.use({ quickStart: true });

test('the box of a dark component keeps its own colours', async ({ dash, bar }) => {
  const dark = '{"backgroundColor": "black", "color": "white", "opacity": 0.2}';
  await dash(appSource(`app.layout = html.Div(html.Div({"a": 1}, className="night", style=${dark}))`), {
    files: { 'assets/look.css': '.night { background-color: navy !important }' },
  });
  await expect(bar.boxes).toHaveCSS('background-color', 'rgb(254, 243, 242)');
  await expect(bar.boxes).toHaveCSS('opacity', '1');
});

test('a box keeps its attributes and size, links both ways, and mends', async ({ page, dash, bar }) => {
  const server = await dash(
    appSource(`
      app.layout = html.Div([
          html.Button("Go", id="go"),
          html.Div(id="count"),
          html.Div(id="card", className="wide", style={"margin": 9}, **{"data-kind": "kpi", "aria-label": "Card"}),
      ])
      @callback(Output("card", "children"), Output("count", "children"), Input("go", "n_clicks"))
      def fill(clicks):
          print("run", clicks)
          return ({"bad": 1} if clicks == 1 else html.Div("fine", style={"height": 150})), str(clicks)
    `),
  );
  await expect(page.locator('#card')).toHaveText('fine');
  const before = await page.locator('#card').boundingBox();
  await page.locator('#go').click();
  await expect(bar.boxes).toContainText('Div #card crashed');
  await expect(page.locator('#card.wide[data-kind="kpi"][aria-label="Card"][data-devbar="crashed"]')).toHaveCSS(
    'margin',
    '9px',
  );
  expect(await bar.boxes.boundingBox()).toEqual(before);
  await bar.expectListed(/Objects are not valid.* ×1/);

  await bar.boxes.click();
  await expect(bar.details).toContainText('In the Div with the id card');
  // The outline fades on a timer, so it is measured in the frame that shows it.
  const outlined = bar.button('Show the box on the page').evaluate(async (button: HTMLElement) => {
    const find = () => (button.getRootNode() as ShadowRoot).querySelector('.outline');
    button.click();
    while (!find()) await new Promise(requestAnimationFrame);
    return find()?.getBoundingClientRect().toJSON();
  });
  expect(await outlined).toMatchObject({ ...(await bar.boxes.boundingBox()) });

  await page.locator('#go').click();
  await expect(page.locator('#count')).toHaveText('2');
  await expect(page.locator('#card')).toHaveText('fine');
  await expect(bar.boxes).toHaveCount(0);
  expect(server.terminal.match(/run \w+/g)).toEqual(['run None', 'run 1', 'run 2']);
});

test('a saved fix mends the box and clears its error', async ({ page, dash, bar }) => {
  const source = (style: string) => appSource(`app.layout = html.Div([html.P("text", id="p", style=${style})])`);
  const server = await dash(source('"color: red"'), { needsReloader: true });
  await expect(bar.boxes).toHaveId('p');
  await page.waitForResponse(/_reload-hash/);
  writeFileSync(join(server.folder, 'app.py'), source('{"color": "red"}'));
  await expect(page.locator('p#p')).toHaveText('text');
  await bar.expectListed();
});

test('unknown components get boxes, from the layout and from both kinds of callback', async ({ page, dash, bar }) => {
  await dash(
    appSource(`
      def unknown(kind, namespace):
          return {"type": kind, "namespace": namespace, "props": {"id": kind}}
      app.layout = html.Div([html.Button("Go", id="go"), html.Div(unknown("Dial", "no_library")), *[html.Div(id=i) for i in "abc"]])
      @callback(Output("a", "children"), Input("go", "n_clicks"), prevent_initial_call=True)
      def add(clicks):
          return unknown("Blink3", "dash_html_components")
      app.clientside_callback(
          "() => ({type: 'Knob', namespace: 'dash_core_components', props: {id: 'Knob'}})",
          Output("b", "children"), Input("go", "n_clicks"), prevent_initial_call=True)
      callback(Output("c", "children"), Input("go", "n_clicks"))(lambda clicks: f"clicks: {clicks}")
    `),
  );
  await expect(page.locator('#Dial')).toContainText('its library no_library is not loaded');
  await page.locator('#go').click();
  await expect(page.locator('#Blink3')).toContainText('not found in dash_html_components');
  await expect(page.locator('#Knob')).toContainText('not found in dash_core_components');
  await page.locator('#go').click();
  await expect(page.locator('#c')).toHaveText('clicks: 2');
  await expect(bar.boxes).toHaveCount(3);
});

test('Tabs, Loading, Graph, DataTable, persistence and components in props work', async ({ page, dash, bar }) => {
  await dash(
    appSource(`
      import threading
      from dash import dash_table
      release = threading.Event()
      app.server.add_url_rule("/release", "release", lambda: release.set() or "")
      app.layout = html.Div([
          dcc.Input(id="name", persistence=True),
          dcc.RadioItems([{"label": html.B("bold choice"), "value": 1}]),
          dcc.Loading(html.Div(id="slow"), custom_spinner=html.I("spinning")),
          dcc.Tabs([
              dcc.Tab(dcc.Graph(figure={"data": [{"type": "bar", "y": [1, 2]}]}), label="Chart"),
              dcc.Tab(dash_table.DataTable([{"fruit": "quince"}]), label="Table"),
              dcc.Tab([html.P("beside"), html.P({"bad": 1}, id="in-tab")], label="Broken"),
          ]),
      ])
      @callback(Output("slow", "children"), Input("name", "id"))
      def slow(_):
          release.wait(60)
          return "loaded"
    `),
  );
  await expect(page.getByText('spinning')).toBeAttached();
  await page.evaluate(() => fetch('/release'));
  await expect(page.locator('#slow')).toHaveText('loaded');
  await expect(page.locator('b', { hasText: 'bold choice' })).toBeVisible();
  await expect(page.locator('.barlayer .point')).toHaveCount(2);
  await page.getByText('Table', { exact: true }).click();
  await expect(page.getByText('quince')).toBeVisible();
  await bar.expectListed();
  await page.getByText('Broken').click();
  await expect(bar.boxes).toHaveId('in-tab');
  await expect(page.getByText('beside')).toBeVisible();
  await page.locator('input#name').fill('kept');
  await page.reload();
  await expect(page.locator('input#name')).toHaveValue('kept');
});

test("switches turn red boxes and panels off, and Dash's own menu on", async ({ page, dash, bar }) => {
  await dash(
    appSource(`
      import dash_devbar
      dash_devbar.configure(red_boxes=False, dash_menu=True, logs=False)
      app.layout = html.Div([html.P("alive"), html.P(id="p", style="color: red")])
    `),
  );
  await bar.expectListed(/Invalid argument `style`/);
  await expect(page.locator('.dash-debug-menu__outer')).toBeAttached();
  await expect(bar.boxes).toHaveCount(0);
  await bar.open('logs');
  await expect(bar.element.getByRole('tab').first()).toHaveAttribute('aria-selected', 'true');
  await expect(bar.element.getByRole('tab', { name: 'Logs' })).toHaveCount(0);
});
