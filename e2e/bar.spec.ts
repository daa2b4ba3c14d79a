import { appSource } from './support/dashApp.ts';
import { expect, test } from './support/fixtures.ts';

const TALL = appSource(`
  app.layout = html.Div([dcc.Input(id="name"), html.Div(style={"height": 1500}), html.P("the end", id="end")])
  callback(Output("end", "title"), Input("name", "value"))(lambda value: value)
`);

test('a new error raises a toast and leaves the focus alone', async ({ page, dash, bar }) => {
  await dash(TALL);
  await page.locator('input#name').focus();
  await page.evaluate(() => dashDevbar.report(new Error('spilt milk')));
  await expect(bar.button('Open the dev bar, 1 error')).toBeVisible();
  await page.evaluate(() => dashDevbar.open());
  await expect(bar.details).toContainText('spilt milk');
  await expect(page.locator('input#name')).toBeFocused();
  await page.evaluate(() => dashDevbar.close());
  await page.evaluate(() => dashDevbar.report(new Error('sour milk')));
  await bar.button(/sour milk/).click();
  await expect(bar.details).toContainText('sour milk');
});

test('works by keyboard, docks, resizes and remembers', async ({ page, dash, bar }) => {
  await dash(TALL);
  await bar.button('Open the dev bar').press('Enter');
  await page.keyboard.press('ArrowRight');
  await expect(bar.element.getByRole('tab', { name: 'Logs' })).toBeFocused();
  const dock = bar.element.getByRole('region', { name: 'Dev bar' });
  await bar.element.getByRole('separator').press('ArrowUp');
  expect((await dock.boundingBox())?.height).toBe(404);

  await page.evaluate(() => window.scrollTo(0, 1e6));
  const end = await page.locator('#end').boundingBox();
  expect((end?.y ?? 0) + (end?.height ?? 0)).toBeLessThan(800 - 404);

  await bar.button('Settings').click();
  await bar.element.getByRole('group', { name: 'Dock' }).getByText('Right').click();
  await bar.button('Dark').click();
  await page.reload();
  await expect(dock).toHaveCSS('background-color', 'rgb(23, 25, 29)');
  expect(await dock.boundingBox()).toEqual({ x: 720, y: 0, width: 560, height: 800 });
  await expect(bar.element.getByRole('tab', { selected: true })).toHaveText('Logs');
  await bar.button('Maximise').click();
  expect((await dock.boundingBox())?.width).toBe(1280);
  await page.keyboard.press('Escape');
  await expect(bar.button('Open the dev bar')).toBeFocused();
});

test('leaves nothing in the head or on window, and calls no other host', async ({ page, dash, bar }) => {
  const traces = () =>
    page.evaluate(() => [...Object.keys(window), ...[...document.head.children].map((e) => e.tagName)]);
  await dash(TALL, { env: { DASH_DEVBAR: '0', DASH_UI: 'false' } });
  await expect(page.locator('input#name')).toBeVisible();
  const without = await traces();
  const hosts = new Set<string>();
  page.on('request', (request) => request.url().startsWith('http') && hosts.add(new URL(request.url()).hostname));
  await dash(TALL);
  await expect(page.locator('input#name')).toBeVisible();
  await bar.open('logs');
  await expect(bar.logLines.first()).toBeVisible();
  await bar.open('callbacks');
  await expect(bar.graph).toBeVisible();
  expect((await traces()).sort()).toEqual([...without, 'dashDevbar'].sort());
  expect([...hosts]).toEqual(['127.0.0.1']);
});
