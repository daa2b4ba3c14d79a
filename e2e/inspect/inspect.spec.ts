import type { Page } from '@playwright/test';
import { appSource } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';
import { edit, saveNote } from '../support/saving.ts';

const DATA = `import pandas as pd
def load():
    return pd.DataFrame({"item": ["tent", "rope"] * 3, "shop": ["North", "South", "East"] * 2, "euros": 10})
makers = pd.DataFrame({"item": ["tent", "tent", "rope"], "maker": list("ABC")})
orders = load().merge(makers, on="item")
def of_shop(table, shop):
    return table[table["shop"] == shop]
`;
const APP = appSource(`
  import sys, data
  LEAST = 5
  orders = data.orders[data.orders["euros"] > LEAST]
  app.layout = html.Div([dcc.RadioItems(["North", "South", "Moon"], "North", id="shop"), html.H2(id="total"), html.P([__name__, *sys.argv], id="start")])
  @callback(Output("total", "children"), Input("shop", "value"))
  def total(shop):
      rows = data.of_shop(orders, shop)
      print("adding", shop)
      return html.B(f"{rows['euros'].sum()} euros, first {rows.iloc[0]['item']}")`);

async function inspect(page: Page, selector: string) {
  const { summary, lines } = await page.evaluate((given) => dashDevbar.inspect(given), selector);
  return { summary, values: Object.fromEntries(lines.map(({ place, values }) => [place, values])) };
}

test('shows what each line produced: in the callback, its helpers and at import, also after a save or a failure', async ({
  page,
  dash,
  bar,
}) => {
  const server = await dash(APP, { files: { 'data.py': DATA } });
  await expect(page.locator('#start')).toHaveText('__main__app.py');
  const first = await inspect(page, '#total b');
  expect(first.summary).toMatch(/`total` ran at .*, as the page loaded\. It wrote `total.children`/);
  expect(first.summary).toContain('data.py:5: The merge added 3 rows, because `item` repeats in `makers`.');
  expect(first.values).toMatchObject({
    'app.py:8': "shop: 'North'",
    'app.py:9': 'rows: 9 → 3 rows',
    'data.py:7': expect.stringContaining("table['shop'] == shop: 3 of 9 rows"),
    'data.py:3': 'returns: 6 rows × 3 columns',
    'app.py:4': 'LEAST: 5',
  });
  const panel = bar.element.locator('[data-devbar="inspection"]');
  await panel.getByRole('button', { name: '9 → 3 rows' }).first().click();
  await expect(panel.getByRole('table')).toContainText(/eurosint64.*'tent''North'10/);

  await page.locator('#shop').getByText('South').click();
  expect((await inspect(page, '#total')).summary).toContain('`shop.value` changed from "North" to "South"');
  await panel.getByLabel('Compare with the run before').check();
  await expect(panel.locator('[data-changed="true"]').first()).toHaveText("shop: 'South' (was 'North')");

  edit(server, 'LEAST = 5', '# a new line\nLEAST = 7');
  await expect(saveNote(bar)).toContainText('Updated');
  await expect.poll(async () => (await inspect(page, '#total')).values['app.py:5']).toBe('LEAST: 7');

  await page.locator('#shop').getByText('Moon').click();
  await bar.show('IndexError');
  await bar.button('Show what each line produced').click();
  await expect(panel).toContainText(/It failed: IndexError.*None of the 9 rows is left/);
  await expect(panel.locator('.inspect-line[aria-current="true"]')).toContainText(/return html.B.*failed here/);
  await bar.open('logs');
  await bar.logLines.filter({ hasText: 'adding North' }).locator('.log-run').click();
  await expect(panel).toContainText("shop: 'North'");
  expect(server.terminal.match(/adding \w+/g)).toEqual(
    ['North', 'South', 'South', 'Moon'].map((shop) => `adding ${shop}`),
  );
  expect((await inspect(page, '#start')).summary).toContain('No callback writes it');
});

test('the setting `values` turns recording off', async ({ page, dash }) => {
  await dash(APP, { files: { 'data.py': DATA }, env: { DASH_DEVBAR_VALUES: '0' } });
  expect(await inspect(page, '#total')).toEqual({ summary: expect.stringContaining('`values` is off'), values: {} });
});
