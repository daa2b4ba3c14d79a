import { appSource } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';
import { smallApp } from '../support/smallApp.ts';

test.use({ quickStart: true });

test("Dash's menu is out of sight, counts each error, and opens from the bar", async ({ page, dash, bar }) => {
  await dash(smallApp());
  const [menu, count] = [page.locator('.dash-debug-menu__outer'), page.locator('.test-devtools-error-count')];
  await expect(count).toHaveText('1');
  await page.locator('#_dash-app-content #go').click();
  await expect(count).toHaveText('2');
  await bar.expectListed(/^ZeroDivisionError.* ×1/, /React child.* ×1/);
  await expect(menu).toBeHidden();
  await expect(page.locator('.dash-fe-error__title')).toHaveCount(0);

  await bar.open();
  await bar.button("Dash's menu").click();
  await expect(page.locator('.dash-fe-error__title')).toHaveCount(2);
  await menu.getByText('Callbacks').click();
  await bar.button(/^Open the dev bar/).click();
  await bar.button("Dash's menu").click();
  await expect(menu).toBeHidden();
});

test("other plugins' panels stay in view @after-3.0", async ({ page, dash, bar }) => {
  const plugin = `
    import dash
    dash.hooks.devtool("dash_html_components", "Button", {"children": "Publish"})
    app.layout = html.Div({"a": 1})
  `;
  await dash(appSource(plugin));
  await bar.expectListed(/React child/);
  await page.getByRole('button', { name: 'Publish' }).click();
  await expect(page.locator('#dash-debug-menu__errors-button')).toBeHidden();
  await bar.open('layout');
  await expect(bar.element.getByRole('tabpanel')).toContainText('Div');
  await expect(bar.element.getByRole('tabpanel')).not.toContainText('Button');
});
