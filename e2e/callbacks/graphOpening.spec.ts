import { appSource } from '../support/dashApp.ts';
import { type BarDriver, expect, test } from '../support/fixtures.ts';

test.use({ quickStart: true });

const nodeOf = (bar: BarDriver, name: string) =>
  bar.graph.locator('.node').filter({ has: bar.page.getByText(name, { exact: true }) });
const viewOf = (bar: BarDriver) => bar.graph.locator('svg > g').getAttribute('transform');

async function reopenGraph(bar: BarDriver) {
  await bar.button('Table').click();
  await bar.button('Graph').click();
}

/** Of 300 callbacks, three are on the page, far from each other and from the first. */
const LARGE_APP = appSource(
  `
  app.layout = html.Div([html.Div([html.Button(n, id=f"go-{n}"), html.Div(id=f"out-{n}")]) for n in (110, 190, 280)])
  for n in range(300):
      exec(f"def step_{n}(clicks): return clicks / ({n} - 190)")
      step = globals()[f"step_{n}"]
      callback(Output(f"out-{n}", "children"), Input(f"go-{n}", "n_clicks"), prevent_initial_call=True)(step)
  `,
  { dash: 'suppress_callback_exceptions=True' },
);

test('a large graph opens on the page, then on what ran, what failed or the selection', async ({ page, dash, bar }) => {
  await dash(LARGE_APP);
  await expect(page.locator('#go-110')).toBeVisible();
  await bar.open('callbacks');
  await expect(bar.graph.locator('.node-label', { hasText: /^step_(110|190|280)$/ }).first()).toBeInViewport({
    ratio: 1,
  });

  await bar.button('Runs').click();
  await page.locator('#go-280').click();
  await expect(bar.element.locator('.run-row')).toHaveText([/step_280done/]);
  await bar.button('Graph').click();
  for (const name of ['go-280', 'step_280', 'out-280']) await expect(nodeOf(bar, name)).toBeInViewport({ ratio: 1 });

  const view = await viewOf(bar);
  await page.locator('#go-190').click();
  await expect.poll(() => bar.errors()).toHaveLength(1);
  // Runs reach the panel in order, so it has seen the failure once it shows this later run.
  await nodeOf(bar, 'step_280').click();
  await page.locator('#go-280').click();
  await expect(bar.element.getByRole('complementary')).toContainText('2, 0 failed; the last: done');
  expect(await viewOf(bar)).toBe(view);

  await reopenGraph(bar);
  await expect(nodeOf(bar, 'step_280')).toBeInViewport({ ratio: 1 });
  await bar.button('Close the details').click();
  await reopenGraph(bar);
  await expect(nodeOf(bar, 'step_190')).toBeInViewport({ ratio: 1 });
});

const GENERATED_APP = appSource(
  `
  species, chart = dcc.Dropdown(["setosa"]), dcc.Graph(figure={"layout": {"title": {"text": "Petals"}}})
  later = html.Button("Export")
  app.layout = html.Div([html.Button("More", id="more"), html.Div(id="rest"), html.Label("Species"), species, chart])
  callback(Output(chart, "style"), Input(species, "value"), prevent_initial_call=True)(lambda _: {})
  callback(Output("rest", "children"), Input("more", "n_clicks"), prevent_initial_call=True)(lambda _: later)
  callback(Output("more", "title"), Input(later, "n_clicks"), prevent_initial_call=True)(lambda _: "")
  cell = lambda kind: {"area": "quarterly-report-page", "kind": kind, "row": MATCH, "zone": "revenue-by-product-table"}
  callback(Output(cell("total"), "children"), Input(cell("price"), "children"))(lambda price: price)
  `,
  { dash: 'suppress_callback_exceptions=True' },
);
const UUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/;

test('generated ids are labelled by type and title, and found by label or id', async ({ page, dash, bar }) => {
  await dash(GENERATED_APP);
  await bar.open('callbacks');
  await bar.button('Maximise').click();
  await expect(nodeOf(bar, 'Graph "Petals"')).toBeVisible();
  await expect(bar.graph.locator('.node-label').filter({ hasText: /^\{.*(price|total)/ })).toHaveCount(2);

  // A component that comes later is named then, in the node that it had.
  await expect(bar.graph.getByText(/^#[\da-f]{4}$/)).toBeVisible();
  const boxes = () =>
    bar.graph.locator('rect').evaluateAll((all) => all.map((rect) => JSON.stringify(rect.getBoundingClientRect())));
  const before = await boxes();
  await page.locator('#more').dispatchEvent('click');
  await expect(nodeOf(bar, 'Button "Export"')).toBeVisible();
  expect(await boxes()).toEqual(before);

  const dropdown = nodeOf(bar, 'Dropdown "Species"');
  const [id = ''] = UUID.exec((await dropdown.locator('title').textContent()) ?? '') ?? [];
  await expect(page.locator(`[id="${id}"]`)).toBeAttached();
  await dropdown.click();
  await expect(bar.element.getByRole('complementary')).toContainText(`Dropdown "Species".valueId${id}`);

  await bar.button('Table').click();
  for (const [search, outputs] of [
    ['petals', 'Graph "Petals".style'],
    ['export', 'more.title'],
    [id, 'Graph "Petals".style'],
  ] as const) {
    await bar.element.getByRole('searchbox').fill(search);
    await expect(bar.element.locator('td.muted')).toHaveText([outputs]);
  }
});

test('the graph is drawn with its ids as they are if the labels cannot be loaded', async ({ page, dash, bar }) => {
  await page.route('**/labeller-*.js', (route) => route.abort());
  await dash(GENERATED_APP);
  await bar.open('callbacks');
  await expect(bar.graph.getByText(/^[\da-f]{8}-.*….*[\da-f]{12}$/).first()).toBeVisible();
});
