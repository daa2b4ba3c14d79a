import { appSource } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';

test.use({ quickStart: true });

const CSS = `.card { height: 20px; overflow: hidden; }
.gone { display: none; }
#title.loud { color: red !important; }
.badge { position: absolute; top: 0; left: 0; background: gold; pointer-events: none; }
.typo {
  widht: 10px;
}
.tiles { display: flex; flex-wrap: wrap; width: 400px; }
.tiles { & > .half { width: 50%; margin: 4px; } }
@media (min-width: 5000px) { .half { width: 10%; } }
@layer weak { #layered { color: blue; } }
.plain { color: green; }
`;
const APP = appSource(`
  app.layout = html.Div([
      html.Div(html.P("4,180", id="cut", style={"margin": 0, "fontSize": 30}), className="card"),
      html.Div(html.B("x", id="hidden"), className="gone"),
      html.P("Title", id="title", className="loud", style={
          "color": "green",
          "marginTop": "12"}),
      html.Div([html.P("Under", id="under", style={"margin": 0}), html.Span("New", className="badge")], style={"position": "relative"}),
      html.Span("Word", id="word", className="typo crad", style={"width": 300}),
      html.Div([html.Div("a", className="half"), html.Div("b", id="second", className="half")], className="tiles"),
      dcc.Input(id="amount", type="number", min=0, step=5, value=7),
      html.P("White", id="white", style={"color": "white"}),
      html.P("Layered", id="layered", className="plain"),
      html.Div("Tall", id="tall", style={"height": "100%"}),
      html.Div("Wide", id="wide", style={"width": "100%", "padding": "0 40px"}),
      html.P("Fine", id="fine"),
      html.Div(html.Div("Menu", id="escapes", style={"position": "fixed", "right": 0, "bottom": 0}), className="card"),
      dcc.Tabs([dcc.Tab("One", label="One"), dcc.Tab(html.P("Later", id="later"), label="Two")], value="tab-1"),
      html.Div([html.P("a", id="squeezed", style={"width": 300}), html.P("b", style={"width": 300})], style={"display": "flex", "width": 200}),
      html.Div(html.Div(style={"height": 60}), id="spills", style={"height": 20}),
  ])`);

const CAUSES: Record<string, RegExp> = {
  cut: /^It is cut off by 1\d px: `Div .card` is 20 px high, from `height: 20px` in `.card` \(assets\/a.css:1\), and has `overflow: hidden`/,
  hidden:
    /^It is hidden, together with `Div .gone` around it, because of `display: none` in `.gone` \(assets\/a.css:2\)/,
  title:
    /`marginTop: 12` .*\(app.py:8\), because the number needs a unit.*Your `color: green` .*\(app.py:7\) lost to `color: red !important` in `#title.loud` \(assets\/a.css:3\), which is marked important/,
  under:
    /^It is covered over \d+ × \d+ px by `Span .badge`. That comes from `position: absolute` in `.badge` \(assets\/a.css:4\)/,
  word: /`widht: 10px` \(assets\/a.css:6\), because it knows no such property.*`width: 300` .* has no effect, because the element is inline.*its class `crad`. Did you mean `card`/,
  second:
    /^It has dropped below `Div .half`. The row is 400 px wide, 208 px of it are taken, and it needs 208 px.*a.css:9\), plus 8 px of margin.*only at `\(min-width: 5000px\)`/,
  amount: /The browser refuses the value `7`, because its `step` is `5`, counted from 0/,
  white: /^It has text of the same colour as its background: `color: white`/,
  layered: /Your `color: blue` in `#layered` .* lost to `color: green` in `.plain` .*, which is in a stronger layer/,
  tall: /^Your `height: 100%` .* has no effect, because `Div` around it has no height of its own/,
  wide: /^It reaches 72 px beyond the window, so the page scrolls sideways: it has `width: 100%` .*\(app.py:16\), plus 80 px of padding/,
  later: /^It is in the layout, but `Tab` around it is not drawn now. `Tabs` has `value="tab-1"`/,
  squeezed: /Your `width: 300` .* gives 100 px, because it shares the room in `Div`/,
  spills: /It is 20 px high, from `height: 20` .*, and its content runs 40 px out of it/,
};

test('measures an element, and names the source of what is wrong with it', async ({ page, dash, bar }) => {
  await dash(APP, { files: { 'assets/a.css': CSS.replace('\n', '\r').replace('\n', '\r\n') } });
  await expect(page.locator('#amount')).toBeVisible();
  await bar.untilChecked();
  const listed = await bar.errors();
  const summaryOf = async (id: string) => (await page.evaluate((one) => dashDevbar.inspect(`#${one}`), id)).summary;
  for (const [id, cause] of Object.entries(CAUSES)) expect.soft(await summaryOf(id), id).toMatch(cause);
  for (const id of ['fine', 'escapes'])
    expect(await summaryOf(id)).not.toMatch(/cut|cover|hidden|lost|ignores|dropped/);
  expect(await summaryOf('fine')).toMatch(
    /^`Div #wide` reaches 72 px.*`P #fine` is built at app.py:17.*a block below `Div #wide`/,
  );
  expect(await bar.errors()).toHaveLength(listed.length);
});

test('says when a stylesheet from another origin cannot be read, and still finds the class', async ({ page, dash }) => {
  const address = 'http://localhost:1/library.css';
  await page.route(address, (route) =>
    route.request().resourceType() === 'stylesheet'
      ? route.fulfill({ contentType: 'text/css', body: '.row { margin: 0 -20px }' })
      : route.abort(),
  );
  await dash(
    appSource('app.layout = html.Div("Row", id="row", className="row")', {
      dash: `external_stylesheets=["${address}"]`,
    }),
  );
  const { summary } = await page.evaluate(() => dashDevbar.inspect('#row'));
  expect(summary).toMatch(/scrolls sideways.*`margin-right: -20px` from the class `.row`.*cannot read `library.css`/);
});
