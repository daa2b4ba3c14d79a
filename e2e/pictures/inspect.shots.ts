// The picture of the Inspect panel, for the README and its guide.
import { join } from 'node:path';
import { ROOT } from '../../scripts/commands.mjs';
import { appSource } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';

const APP = appSource(`
  import pandas as pd
  import plotly.express as px
  sales = pd.DataFrame({"year": [2024, 2025, 2026] * 40, "shop": ["Quay", "Mill"] * 60, "cups": range(120)})
  app.layout = html.Div([dcc.RadioItems(["2024", "2025"], "2024", id="year", inline=True), dcc.Graph(id="cups", style={"height": 220})])
  @callback(Output("cups", "figure"), Input("year", "value"))
  def draw(year):
      rows = sales[(sales["shop"] == "Quay")
                   & (sales["year"] == year)]
      return px.bar(rows, x="shop", y="cups")`);

test('an empty chart', async ({ page, dash, bar }) => {
  await page.setViewportSize({ width: 1280, height: 700 });
  await page.addInitScript(() => localStorage.setItem('dash-devbar:preferences', '{"version":1,"height":440}'));
  await dash(APP);
  await expect(page.locator('.main-svg').first()).toBeVisible();
  await page.getByText('2025').click();
  await page.evaluate(() => dashDevbar.inspect('#cups'));
  await expect(bar.element.locator('.inspect-line .token.keyword').first()).toBeVisible();
  await page.screenshot({ path: join(ROOT, 'docs/images/inspect.png') });
});

test('a number that is cut off', async ({ page, dash, bar }) => {
  await page.setViewportSize({ width: 1280, height: 480 });
  await page.addInitScript(() => localStorage.setItem('dash-devbar:preferences', '{"version":1,"height":370}'));
  const css =
    'body {\n  font-family: sans-serif;\n}\n\n.card {\n  width: 200px;\n  height: 56px;\n  overflow: hidden;\n  border: 1px solid gray;\n}\n';
  const app = appSource(
    'app.layout = html.Div([html.Small("Visitors"), html.H1("4,180", id="visitors")], className="card")',
  );
  await dash(app, { files: { 'assets/cards.css': css } });
  await page.evaluate(() => dashDevbar.inspect('#visitors'));
  await expect(bar.element.locator('.source').first()).toBeVisible();
  await page.screenshot({ path: join(ROOT, 'docs/images/pointer.png') });
});
