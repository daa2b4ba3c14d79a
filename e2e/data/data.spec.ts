import { appSource } from '../support/dashApp.ts';
import { type BarDriver, expect, test } from '../support/fixtures.ts';
import type { Server } from '../support/server.ts';

test.use({ quickStart: true });

const APP = appSource(`
  import numpy as np, pandas as pd
  sales = pd.DataFrame({"shop": ["Quay", "Mill", None] * 40, "cups": range(120), "password": "hunter2"})
  app.layout = html.Div([dcc.Store(id="chosen"), html.Button("More", id="more"), dcc.Graph(id="chart")])
  @callback(Output("chosen", "data"), Output("chart", "figure"), Input("more", "n_clicks"))
  def choose(clicks):
      import plotly.graph_objects as go
      rows = sales.head(2 + (clicks or 0))
      return rows.to_dict("records"), go.Figure(go.Bar(x=rows["shop"], y=rows["cups"] + 0.25))
`);

const rowsOf = (bar: BarDriver) => bar.element.locator('.data-table tbody tr');
const entriesOf = (bar: BarDriver) => bar.element.locator('[data-devbar="data-entry"]');

async function typeCode(bar: BarDriver, server: Server) {
  await expect.poll(() => server.terminal).toMatch(/code is [\d-]{11}/);
  await bar.element.getByPlaceholder('000-000-000').fill(/code is ([\d-]{11})/.exec(server.terminal)?.[1] ?? '');
  await bar.button('Unlock').click();
}

test('shows tables, Stores and outputs as data, and opens the console with no error', async ({ page, dash, bar }) => {
  const server = await dash(APP);
  const [rows, entries] = [rowsOf(bar), entriesOf(bar)];
  await bar.open('data');
  await expect(entries).toHaveText([
    /sales120 rows × 3 columns · app.py:4/,
    /#chosenStore · 2 rows × 3 .* set by choose/,
  ]);
  await expect(bar.element.getByRole('link', { name: 'app.py:4' })).toBeVisible();
  await expect(bar.element.locator('.data-table thead')).toContainText(
    /40 missingMill 33%, Quay 33%.*0 to 119.*Masked/,
  );
  await expect(rows.nth(2)).toHaveText('2missing2••••••');
  await bar.button('Last rows').click();
  await expect(rows).toHaveCount(20);
  await bar.button('cups').click();
  await bar.button('cups').click();
  await expect(rows.first()).toContainText('119');
  await bar.element.getByLabel('Filter shop').fill('quay');
  await bar.element.getByLabel('Filter cups').fill('many');
  await expect(bar.element.getByRole('alert')).toContainText('"many" is not a number');
  await bar.element.getByLabel('Filter cups').fill('> 2 & < 7');
  await expect(rows).toHaveText(['6Quay6••••••', '3Quay3••••••']);
  await expect(bar.element).toContainText('2 of 120 rows match');

  await bar.button('Python console').click();
  await typeCode(bar, server);
  const prompt = bar.element.getByLabel('Python', { exact: true });
  await prompt.fill('sales.loc[0, "cups"] = 5; int(sales["cups"].sum())');
  await prompt.press('Enter');
  await expect(bar.element.getByRole('log')).toContainText('7145');
  await prompt.press('Escape');
  await bar.button('Read the tables again').click();
  await expect(rows).toHaveCount(3);

  await entries.last().click();
  await page.locator('#more').click();
  await expect(rows).toHaveText(['0Quay5••••••', '1Mill1••••••', '2missing2••••••']);
  await expect(bar.element).not.toContainText('hunter2');
  await entries.first().click();
  await expect(bar.element.getByLabel('Filter shop')).toHaveValue('quay');

  await bar.open('layout');
  await bar.element.locator('.tree-row', { hasText: '#chart' }).click();
  await bar.button(/Figure with 1 trace, 3 points/).click();
  await expect(rows).toHaveText(['0Quay5.25', '1Mill1.25', '2missing2.25']);
  await expect(bar.element).not.toContainText('bdata');
});

test("a visitor behind a proxy sees the data only after typing the terminal's code", async ({ page, dash, bar }) => {
  const server = await dash(APP, { env: { DASH_DEVBAR_CONSOLE: '0' } });
  await page.route('**/_devbar/{data/*,values}', async (route) => {
    await route.continue({ headers: { ...route.request().headers(), 'X-Forwarded-For': '127.0.0.1' } });
  });
  await bar.open('data');
  await expect(bar.element).toContainText("The app's data is private");
  await expect(entriesOf(bar)).toHaveText([/#chosen/]);
  await typeCode(bar, server);
  await expect(entriesOf(bar)).toHaveText([/sales/, /#chosen/]);
  await expect(rowsOf(bar)).toHaveCount(50);
});
