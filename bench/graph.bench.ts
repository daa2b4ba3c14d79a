import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { dashServer } from '../e2e/support/dashApp.ts';
import { expect, test } from '../e2e/support/fixtures.ts';
import { figure, median, PEER, untilQuiet, watchLongTasks } from './measure.ts';

const APP = 'bench/apps/graph.py';
const SHAPES = { a: 'small groups', b: 'three hubs', c: 'one chain' };
const STORED = 2000;

/** Larger graphs are renumbered copies of the largest stored one. They share its hubs, and continue its chain. */
function graphFile(shape: string, size: number): Record<string, string> {
  const stored = readFileSync(new URL(`graphs/${shape}-${Math.min(size, STORED)}.json`, import.meta.url), 'utf8');
  const callbacks = [];
  for (let copy = 0; callbacks.length < size; copy++) {
    const [first, ...rest] = JSON.parse(stored.replace(/\b(out|ctl)-/g, copy ? `$1${copy}-` : '$&'));
    const [id, property] = callbacks.at(-1)?.output.replace(/^\.+/, '').split('.') ?? [];
    if (shape === 'c' && id) first.inputs.push({ id, property });
    callbacks.push(first, ...rest);
  }
  return { 'graph.json': JSON.stringify(callbacks.slice(0, size)) };
}

async function load(page: Page, url: string) {
  await page.goto(url);
  await expect(page.locator('#alive')).toBeVisible();
  await untilQuiet(page);
}

/** Loads the page, and gives how long the worker took to lay the graph out meanwhile. */
async function loadAndLayOut(page: Page, url: string): Promise<number> {
  const layingOut = page.waitForEvent('worker', { timeout: 120_000 }).then(async (worker) => {
    const began = Date.now();
    await new Promise((resume) => worker.once('close', resume));
    return Date.now() - began;
  });
  await load(page, url);
  const time = await layingOut;
  await untilQuiet(page);
  return time;
}

/** From opening the panel to the frame after the graph is there. */
function timeToDraw(page: Page, isPeer: boolean): Promise<number> {
  return page.evaluate(async (isPeer) => {
    const isDrawn = () =>
      isPeer
        ? document.querySelector('.dash-callback-dag--container canvas')
        : document.querySelector('dash-devbar')?.shadowRoot?.querySelector('[data-devbar="graph"][data-state="ready"]');
    const start = performance.now();
    if (isPeer) [...document.querySelectorAll('button')].find((button) => button.textContent === 'Callbacks')?.click();
    else dashDevbar.open('callbacks');
    while (!isDrawn()) await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    return performance.now() - start;
  }, isPeer);
}

async function framesPerSecond(page: Page): Promise<number> {
  return page.locator('[data-devbar="graph"]').evaluate(async (graph) => {
    const { left, top } = graph.getBoundingClientRect();
    const start = performance.now();
    let frames = 0;
    // Zooms out to a hundredth and back, drifting sideways, so that it passes through every level of detail.
    for (; frames < 240; frames++) {
      const deltaY = Math.floor(frames / 60) % 2 ? -55 : 55;
      graph.dispatchEvent(new WheelEvent('wheel', { deltaY, clientX: left + 400, clientY: top + 150, view: window }));
      graph.dispatchEvent(
        new KeyboardEvent('keydown', { key: frames % 40 < 20 ? 'ArrowRight' : 'ArrowLeft', bubbles: true }),
      );
      await new Promise(requestAnimationFrame);
    }
    return (1000 * frames) / (performance.now() - start);
  });
}

for (const [shape, words] of Object.entries(SHAPES)) {
  test(`graph: ${words}`, async ({ page, running }) => {
    const times: Record<number, number> = {};
    const layouts: Record<number, number> = {};
    for (const size of [500, 2000, 5000]) {
      const server = await running(await dashServer(APP, { files: graphFile(shape, size) }));
      const draws = [];
      const tasks = [];
      for (let round = 0; round < (size === 500 ? 3 : 1); round++) {
        if (draws.length) await page.evaluate(() => localStorage.clear());
        layouts[size] = await loadAndLayOut(page, server.url);
        const longestTask = await watchLongTasks(page);
        draws.push(await timeToDraw(page, false));
        tasks.push(await longestTask());
      }
      times[size] = median(draws);
      figure(
        `${size} callbacks, longest task in ms`,
        Math.max(...tasks),
        { atMost: 150 },
        `drawn in ${Math.round(median(draws))} ms, laid out ahead in ${layouts[size]} ms`,
      );
      if (size === 2000) {
        const withoutTimer = await framesPerSecond(page);
        await page.evaluate("dash_clientside.set_props('timer', { disabled: false })");
        await expect(page.locator('#ticks')).not.toBeEmpty();
        figure(
          '2000 callbacks, frames a second',
          await framesPerSecond(page),
          { atLeast: 30 },
          `${Math.round(withoutTimer)} without the timer`,
        );
      }
      await server.stop();
    }
    const whole = (size: number) => (times[size] ?? 0) + (layouts[size] ?? 0);
    figure('time for 5000 over time for 2000', whole(5000) / whole(2000), { atMost: 3 });

    await load(page, (await running(await dashServer(APP, { files: graphFile(shape, 500), env: PEER }))).url);
    const peer = await timeToDraw(page, true);
    figure(
      '500 callbacks, times faster than Dash',
      peer / (times[500] ?? 0),
      { atLeast: 100 },
      `Dash: ${Math.round(peer)} ms`,
    );
  });
}
