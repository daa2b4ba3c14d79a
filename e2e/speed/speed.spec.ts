// These compare the bar's figures with the app's own measure of the same delay, so a slow machine moves both.
import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { appSource } from '../support/dashApp.ts';
import { type BarDriver, expect, test } from '../support/fixtures.ts';
import { edit } from '../support/saving.ts';
import { viteProject, viteServer } from '../support/viteApp.ts';

const APP = 'e2e/apps/planted_delays.py';
const SLOW = `window.homemade = { Slow() {
  const began = performance.now();
  while (performance.now() - began < 1200);
  window.renderMs = (window.renderMs ?? 0) + performance.now() - began;
  return 'slow';
} };`;
const files = { 'assets/slow.js': SLOW };

const lineOf = (mark: string) =>
  readFileSync(APP, 'utf8')
    .split(/\r?\n/)
    .findIndex((line) => line.endsWith(`# ${mark}`)) + 1;
const details = (bar: BarDriver) => bar.element.locator('[data-devbar="speed-details"]');
const row = (bar: BarDriver, text: string) => bar.element.locator('.speed-row').filter({ hasText: text });

async function runOf(page: Page, name: string, has: 'slowest' | 'function' | 'render') {
  const find = async () => (await page.evaluate(() => dashDevbar.runs())).find(({ callback }) => callback === name);
  await expect
    .poll(async () => find().then((run) => run?.status === 'done' && has in { ...run, ...run.phases }))
    .toBe(true);
  return (await find()) ?? { phases: {}, slowest: undefined };
}

const msIn = (text = '') => Number.parseFloat(text) * (text.endsWith('ms') ? 1 : 1000);

function expectNear(found: number | undefined, planted: number) {
  expect(Math.abs((found ?? 0) / planted - 1), `${found} ms for ${planted} ms`).toBeLessThan(0.15);
}

test('the slowest line of runs side by side, of an async one, and of one that waits for threads', async ({
  page,
  dash,
  bar,
}) => {
  test.skip(test.info().project.name !== 'newest', 'it needs async callbacks');
  const server = await dash(APP, { files });
  const truth = async () => (await fetch(`${server.url}/true`)).json();
  for (const id of ['lines', 'beside', 'waits', 'pool']) await page.locator(`#${id}`).click();
  for (const [name, mark, delay] of [
    ['two_lines', 'spin', 'second'],
    ['beside', 'beside', 'beside'],
    ['waits', 'waits', 'waits'],
    ['pool', 'pool', 'pool'],
  ] as const) {
    const { slowest } = await runOf(page, name, 'slowest');
    expect(slowest?.place).toBe(`app.py:${lineOf(mark)}`);
    if (name !== 'two_lines') expectNear(slowest?.ms, (await truth())[delay]);
  }
  const { first, second } = await truth();
  expectNear((await runOf(page, 'two_lines', 'function')).phases.function, first + second);

  await bar.open('speed');
  await row(bar, 'two_lines').click();
  for (const [mark, ms] of Object.entries({ first, second })) {
    const text = await details(bar)
      .locator(`[data-number="${lineOf(mark)}"] .line-time`)
      .first()
      .innerText();
    expectNear(msIn(text), ms);
  }
  await bar.button('Flame graph').click();
  await expect(details(bar).getByLabel('Flame graph')).toContainText(/two_lines app.py:\d+.*spin app.py/);
  const [saved] = await Promise.all([page.waitForEvent('download'), bar.button('Download for speedscope').click()]);
  const { profiles, shared } = JSON.parse(readFileSync(await saved.path(), 'utf8'));
  expectNear(profiles[0].endValue, first + second);
  expect(shared.frames[profiles[0].samples[0][0]].name).toContain('two_lines');
  await row(bar, 'pool').click();
  await expect(details(bar)).toContainText('It waited for other threads');
  await bar.expectListed();
});

test('a delay in each phase is found there', async ({ page, dash, bar }) => {
  const server = await dash(APP, { files });
  const truth = async () => (await fetch(`${server.url}/true`)).json();
  await page.locator('#coded').click();
  const coded = (await runOf(page, 'coded', 'function')).phases;
  expectNear(coded.decode, (await truth()).decode);
  expectNear(coded.encode, (await truth()).encode);

  await page.locator('#drawn').click();
  await expect(page.locator('#drawn-out')).toContainText('slow');
  expectNear((await runOf(page, 'drawn', 'render')).phases.render, await page.evaluate('renderMs'));

  // `after` waits in the queue for all of `beside`.
  await page.locator('#beside').click();
  await expect(page.locator('#after')).toHaveText('1 done');
  await expect.poll(async () => (await page.evaluate(() => dashDevbar.runs()))[0]?.callback).toBe('after');
  const { queue = 0, ...ofFirst } = (await runOf(page, 'beside', 'slowest')).phases;
  expectNear(
    (await runOf(page, 'after', 'function')).phases.queue,
    Object.values(ofFirst).reduce((a, b) => a + b, queue),
  );

  const held = { upload: 0, download: 0 };
  const hold = async (ms: number) => {
    const began = performance.now();
    await new Promise((resume) => setTimeout(resume, ms));
    return performance.now() - began;
  };
  await page.route(/_dash-update-component/, async (route) => {
    held.upload = await hold(1500);
    const response = await route.fetch();
    held.download = await hold(2500);
    await route.fulfill({ response });
  });
  await page.locator('#quick').click();
  expectNear((await runOf(page, 'quick', 'function')).phases.network, held.upload + held.download);
  await bar.open('speed');
  await row(bar, 'quick').click();
  await expect(details(bar)).toContainText('Upload');
  const [, upload, download] =
    /Upload ([\d.]+ s).*Download ([\d.]+ s)/s.exec(`${await details(bar).textContent()}`) ?? [];
  expectNear(msIn(upload), held.upload);
  expectNear(msIn(download), held.download);
  await row(bar, 'drawn').click();
  await expect(details(bar)).toContainText(/Render .*\(Slow snail/);

  await bar.open('callbacks');
  await bar.button('Runs').click();
  await expect(bar.element.locator('.run-row[data-waited-for="true"]')).toHaveText([/^beside/, /^after/]);
  await bar.element.locator('.run-row').filter({ hasText: 'beside' }).click();
  await bar.button('Which lines took the time?').click();
  await expect(details(bar).getByRole('heading')).toContainText('beside');
});

test('the start, memory, and a callback before and after a save', async ({ page, dash, bar }) => {
  const server = await dash(APP, { files });
  await bar.open('speed');
  await row(bar, 'Start-up').click();
  const shown = await details(bar)
    .locator(`[data-number="${lineOf('start')}"] .line-time`)
    .innerText();
  expectNear(msIn(shown), (await (await fetch(`${server.url}/true`)).json()).start);
  await expect(details(bar).locator('.source-line').filter({ hasText: 'from dash import' })).toContainText(/\d m?s/);

  await page.locator('#grows').click();
  await row(bar, 'Memory').click();
  await expect(details(bar)).toContainText(/Runs that increased itgrows \+(7[5-9]|8\d)\.\d MB/);

  edit(server, 'return f"{clicks} {text}"', 'return time.sleep(1.5)');
  await expect(row(bar, 'before the save')).toHaveText(/^after.* before the save, \d+\.\d s after/);
});

test('a background job has its lines, and a fast app gets no advice', async ({ page, dash, bar }) => {
  await dash(
    appSource(`
      import time, diskcache, dash
      app.layout = html.Div([html.P(id="job"), html.P(id="out")])
      @callback(Output("job", "children"), Input("job", "id"), background=True, interval=100, manager=dash.DiskcacheManager(diskcache.Cache("cache")))
      def job(_):
          time.sleep(0.5)
          return "done"
      app.clientside_callback("text => { const began = Date.now(); while (Date.now() < began + 400); window.scriptMs = Date.now() - began; return text; }", Output("out", "children"), Input("job", "children"), prevent_initial_call=True)
    `),
  );
  expect((await runOf(page, 'job', 'slowest')).slowest?.place).toBe('app.py:7');
  expectNear((await runOf(page, 'clientside function', 'function')).phases.function, await page.evaluate('scriptMs'));
  await bar.open('speed');
  await expect(bar.element.locator('[data-advised="true"]')).toBeVisible();
  await expect(bar.element.locator('.speed-row[data-rule]')).toHaveCount(0);
});

test('in React: slow renders and effects, and renders that changed nothing', async ({ page, running, bar }) => {
  test.skip(test.info().project.name !== 'newest', 'it runs no Python');
  const source = `import { useEffect, useState } from 'react';
function spin(ms) {
  const began = performance.now();
  while (performance.now() < began + ms); return performance.now() - began;
}
function Table() {
  spin(100);
  return <p>table</p>;
}
export default function App() {
  const [count, setCount] = useState(0);
  useEffect(() => {
    window.effectMs = spin(400 + count);
  }, [count]);
  return <div><button id="go" onClick={() => setCount(count + 1)}>{count}</button><Table /></div>;
}`;
  const main = `import { createRoot } from 'react-dom/client';
import App from './Slow';
createRoot(document.getElementById('root')).render(<App />);`;
  await page.goto((await running(await viteServer(viteProject({ 'src/Slow.jsx': source, 'src/main.tsx': main })))).url);
  await bar.open('speed');
  for (const _ of [1, 2, 3]) await page.locator('#go').click();
  await expect(row(bar, 'App effect')).toContainText(/([4-9]\d\d ms|\d s)$/);
  await expect(row(bar, '3 changed nothing')).toContainText('Table');
  await row(bar, 'Table renders with nothing changed').click();
  await expect(details(bar)).toContainText(/memo\(function Table.*Slow.jsx:6/s);
  expectNear((await runOf(page, 'App effect, line 12', 'function')).phases.function, await page.evaluate('effectMs'));
  await bar.expectListed();
});
