import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { dashServer } from '../e2e/support/dashApp.ts';
import { expect, test } from '../e2e/support/fixtures.ts';
import { edit } from '../e2e/support/saving.ts';
import type { Server } from '../e2e/support/server.ts';
import { figure, median, PEER } from './measure.ts';

const ROUNDS = 7;

/** With Dash's own intervals, which the tests shorten. */
const app = (loadSeconds: number, start = '') => `${start}
import os, time
import pandas as pd
from dash import Dash, Input, Output, callback, dcc, html
def load():
    time.sleep(${loadSeconds})
    return pd.DataFrame({"name": ["loaded 0"]})
rows = load()
app = Dash(__name__)
app.layout = html.Div([dcc.Input(id="in"), html.P(id="out")])
@callback(Output("out", "children"), Input("in", "value"))
def describe(value):
    return f"edited 0, {rows.name[0]}"
app.server.add_url_rule("/process", view_func=lambda: str(os.getpid()))
if __name__ == "__main__":
    app.run(debug=True)
`;

async function timeSave(page: Page, server: Server, word: string, round: number): Promise<number> {
  // Dash polls every 1 and every 3 seconds, so the rounds are spread evenly over those periods.
  await page.waitForResponse(/_reload-hash/);
  await page.waitForTimeout((3000 * (round + 0.5)) / ROUNDS);
  const shown = page.waitForFunction(
    (text) => document.getElementById('out')?.textContent?.includes(text) && Date.now(),
    `${word} ${round + 1}`,
    { timeout: 60_000 },
  );
  await page.evaluate(() => {});
  const written = Date.now();
  edit(server, `${word} ${round}`, `${word} ${round + 1}`);
  return Number(await (await shown).jsonValue()) - written;
}

for (const [name, loadSeconds, word, atLeast] of [
  ['a callback of a small app', 0, 'edited', 8],
  ['a callback, with 3 s of loading', 3, 'edited', 20],
  ['a save that needs a restart', 0, 'loaded', 1],
] as const) {
  test(`edits: ${name}`, async ({ page, running }) => {
    const times = [];
    for (const env of [{}, PEER]) {
      const server = await running(await dashServer(app(loadSeconds), { env }));
      await page.goto(server.url);
      await expect(page.locator('#out')).toContainText('edited 0');
      const rounds = [];
      for (let round = 0; round < ROUNDS; round++) rounds.push(await timeSave(page, server, word, round));
      times.push(median(rounds));
      await server.stop();
    }
    const [ours = 0, theirs = 0] = times;
    figure(`${name}, times sooner`, theirs / ours, { atLeast }, `${ours} ms against ${theirs} ms`);
  });
}

async function shareOfACore(server: Server): Promise<number> {
  const process = await (await fetch(`${server.url}/process`)).text();
  const hundredths = () => {
    const [user, system] = readFileSync(`/proc/${process}/stat`, 'utf8').split(') ')[1]?.split(' ').slice(11, 13) ?? [];
    return Number(user) + Number(system);
  };
  const rest = (seconds: number) => new Promise((resume) => setTimeout(resume, seconds * 1000));
  await rest(8);
  const before = hundredths();
  await rest(30);
  return (hundredths() - before) / 30;
}

test('edits: watching 2,000 files', async ({ running }) => {
  test.skip(process.platform !== 'linux', 'it reads /proc');
  const names = Array.from({ length: 2000 }, (_, index) => `part${index}`);
  const files = Object.fromEntries(names.map((name) => [`parts/${name}.py`, 'N = 1']));
  const source = app(0, `from parts import ${names.join(', ')}`);
  const servers = [
    await running(await dashServer(source, { files })),
    await running(await dashServer(source, { files, env: PEER })),
    // Dash polls its assets and component libraries whichever reloader runs.
    await running(
      await dashServer(source.replace('debug=True', 'debug=True, use_reloader=False'), { files, env: PEER }),
    ),
  ];
  const [ours = 0, theirs = 0, floor = 0] = await Promise.all(servers.map(shareOfACore));
  const note = `peer: ${(theirs - floor).toFixed(1)}; Dash's watch on assets, which is left out: ${floor.toFixed(1)}`;
  figure('watching 2,000 modules, % of a core', ours - floor, { atMost: 2 }, note);
});
