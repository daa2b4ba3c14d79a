import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../support/dashApp.ts';
import { BarDriver, expect, test } from '../support/fixtures.ts';
import { edit, plainProject, viteServer } from '../support/viteApp.ts';

const part = (name: string) => `export default function ${name}() { return <p>${name} one</p>; }`;
const SHOP = {
  'src/Shop.jsx': `import Cart from './Cart.jsx';
    import Menu from './Menu.jsx';
    export default function Shop() { return <main><h1>Shop one</h1><Cart /><Menu /></main>; }`,
  'src/Cart.jsx': part('Cart'),
  'src/Menu.jsx': part('Menu'),
};

/** Waits until each tab lists one error at each of these places, counted once. */
async function expectPlaces(bars: BarDriver[], ...places: string[]) {
  for (const bar of bars) {
    const listed = async () => (await bar.errors()).map(({ place, count }) => `${place} ×${count}`).sort();
    await expect.poll(() => listed().catch(String)).toEqual(places.map((place) => `${place} ×1`));
  }
}

test('each broken file stays listed in every tab until it is fixed or no longer imported', async ({
  page,
  context,
  running,
  bar,
}) => {
  const { url, folder } = await running(await viteServer(plainProject(SHOP)));
  const second = new BarDriver(await context.newPage());
  const bars = [bar, second];
  const expectShown = (text: string) => Promise.all(bars.map((one) => expect(one.page.getByText(text)).toBeVisible()));
  for (const one of bars) await one.page.goto(url);
  await expectShown('Menu one');

  await edit(folder, 'src/Cart.jsx', '</p>;', '</p>);');
  await edit(folder, 'src/Menu.jsx', '</p>;', '</p>);');
  await expectPlaces(bars, 'src/Cart.jsx:1', 'src/Menu.jsx:1');
  await edit(folder, 'src/Menu.jsx', 'one</p>);', 'two</p>;');
  await expectShown('Menu two');
  await expectPlaces(bars, 'src/Cart.jsx:1');
  await bar.open('errors');
  await expect(bar.element).toContainText('Waiting for a save without errors');
  await second.page.reload();
  await expectPlaces(bars, 'src/Cart.jsx:1');

  await edit(folder, 'src/Shop.jsx', "import Cart from './Cart.jsx';", 'const Cart = () => <p>No cart</p>;');
  await expectShown('No cart');
  await expectPlaces(bars);
  await expect(bar.element).toContainText('Hot reload on');

  rmSync(join(folder, 'src/Menu.jsx'));
  await expectPlaces(bars, 'src/Shop.jsx:2');
  await page.reload();
  await expect(bar.details).toContainText('Failed to resolve import "./Menu.jsx"');
  await expectPlaces(bars, 'src/Shop.jsx:2');
  writeFiles(folder, { 'src/Menu.jsx': part('Menu') });
  await expectShown('Menu one');
  await expectPlaces(bars);
});

test('files that were broken from the start, or are loaded lazily, are listed and come back', async ({
  page,
  running,
  bar,
}) => {
  const shop = `import { lazy, Suspense } from 'react';
    import Cart from './Cart.jsx';
    const Menu = lazy(() => import('./Menu.jsx'));
    export default function Shop() { return <main><Cart /><Suspense><Menu /></Suspense></main>; }`;
  const files = { 'src/Shop.jsx': shop, 'src/Cart.jsx': `${part('Cart')} )`, 'src/Menu.jsx': `${part('Menu')} )` };
  const { url, folder } = await running(await viteServer(plainProject(files)));
  await page.goto(url);
  await expect(bar.details).toContainText('src/Cart.jsx:1');
  await edit(folder, 'src/Cart.jsx', '} )', '}');
  await expect(bar.boxes).toHaveCount(1);
  await expect(await bar.show('Build error')).toContainText('src/Menu.jsx:1');
  await edit(folder, 'src/Menu.jsx', '} )', '}');
  await expect(page.locator('main')).toHaveText('Cart oneMenu one');
  await bar.expectListed();
});

test('an error counts until its last box has gone, or its request has worked', async ({ page, running, bar }) => {
  const shop = `import { useState } from 'react';
    function Price({ value }) { return <p>{value.toFixed(2)}</p>; }
    export default function Shop() {
      const [values, setValues] = useState([null, null]);
      window.setValues = setValues;
      return values.map((value, at) => <Price key={at} value={value} />);
    }`;
  const { url, folder } = await running(await viteServer(plainProject({ 'src/Shop.jsx': shop })));
  await page.goto(url);
  await bar.open('errors');
  const badge = bar.element.locator('[role="tab"] .badge.error');
  await expect(badge).toHaveText('1');
  // A save that fails updates nothing, and must not take the crash off the list.
  await edit(folder, 'src/Shop.jsx', 'toFixed(2)', 'toFixed(2))');
  await bar.expectExplained({ 'Build error': /Shop.jsx:2/, TypeError: /Shop.jsx:2/ });
  await edit(folder, 'src/Shop.jsx', 'toFixed(2))', 'toFixed(1)');
  await bar.expectListed(/toFixed/);
  await page.evaluate('setValues([1, null])');
  await expect(bar.boxes).toHaveCount(1);

  let status = 500;
  await page.route('**/stock', (route) => route.fulfill({ status }));
  await page.evaluate("fetch('/stock')");
  await expect(badge).toHaveText('2');
  status = 200;
  await page.evaluate("fetch('/stock')");
  await expect(badge).toHaveText('1');
  await page.evaluate('setValues([1, 2])');
  await expect(badge).toHaveCount(0);
});

test('an update that throws stays listed, and an error of the code that it replaced goes', async ({
  page,
  running,
  bar,
}) => {
  const menu = `window.onTick = () => window.clock.tick();
    window.timer ??= setInterval('onTick()', 5);
    ${part('Menu')}`;
  const { url, folder } = await running(await viteServer(plainProject({ ...SHOP, 'src/Menu.jsx': menu })));
  await page.goto(url);
  await expect(page.getByText('Menu one')).toBeVisible();
  await expect.poll(() => bar.errors()).toHaveLength(1);
  await edit(folder, 'src/Menu.jsx', 'clock.tick', 'clock?.tick');
  await bar.expectListed();

  await edit(folder, 'src/Cart.jsx', 'export', "import { Menu } from './Menu.jsx'; Menu;\nexport");
  await expect(await bar.show('export named')).toContainText('src/Cart.jsx could not be updated');
  await edit(folder, 'src/Menu.jsx', 'Menu one', 'Menu two');
  await expect(page.getByText('Menu two')).toBeVisible();
  await bar.expectListed(/does not provide an export named 'Menu' ×1/);
  await edit(folder, 'src/Cart.jsx', '{ Menu }', 'Menu');
  await bar.expectListed();
});

test('an app that fails before the client has loaded is listed, and starts after the fix', async ({
  page,
  running,
  bar,
}) => {
  // A script in the head runs before the client, which is at the head's end.
  const html = `<html><head><link rel="icon" href="data:,"><script>Promise.reject(new Error('too early'))</script>
    <script type="module" src="/src/main.tsx"></script></head><body><div id="root"></div></body></html>`;
  const files = { ...SHOP, 'index.html': html, 'src/Cart.jsx': part('Cart').replace('default ', '') };
  const { url, folder } = await running(await viteServer(plainProject(files)));
  for (const cache of ['cold', 'warm']) {
    await page.goto(url);
    await expect(bar.rows, cache).toHaveCount(2);
    await expect(await bar.show('export named'), cache).toContainText(/import { Cart } from.*Shop.jsx:1/s);
    await page.evaluate(() => localStorage.clear());
  }
  await edit(folder, 'src/Cart.jsx', 'export', 'export default');
  await expect(page.getByText('Cart one')).toBeVisible();
  await bar.expectListed('Error: too early ×1');

  await edit(folder, 'index.html', 'main.tsx', 'mian.tsx');
  await expect(bar.rows).toContainText(['src/mian.tsx could not be loaded']);
});

test("a mistake in the dev server's own code is listed in every page until it restarts", async ({
  page,
  running,
  bar,
}) => {
  const folder = plainProject({ ...SHOP, 'server/noise.ts': "export default { name: 'noise' };" });
  await edit(
    folder,
    'vite.config.ts',
    'export default { plugins: [',
    "import noise from './server/noise.ts';\n$&noise, ",
  );
  await page.goto((await running(await viteServer(folder))).url);
  await expect(page.getByText('Menu one')).toBeVisible();

  await edit(folder, 'server/noise.ts', '};', '}};');
  await expectPlaces([bar], 'server/noise.ts:1');
  await edit(folder, 'src/Menu.jsx', 'one', 'two');
  await expect(page.getByText('Menu two')).toBeVisible();
  await expectPlaces([bar], 'server/noise.ts:1');
  await page.reload();
  await expect(await bar.show('Build error')).toContainText('Vite could not restart');

  await edit(folder, 'server/noise.ts', "'noise' }};", 'noise };');
  await bar.expectListed(/noise is not defined ×1/);
  const restarted = page.waitForEvent('load');
  await edit(folder, 'server/noise.ts', 'noise', "'noise'");
  await restarted;
  await expect(page.getByText('Menu two')).toBeVisible();
  await bar.expectListed();
});
