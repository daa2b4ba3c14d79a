import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../scripts/commands.mjs';
import { appSource } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';

/** The package holds speedscope only as its finished page, so that is where its importer runs. */
const SPEEDSCOPE = pathToFileURL(join(ROOT, 'e2e/speedscope/node_modules/speedscope/dist/release/index.html')).href;

const APP = appSource(`
  import time
  app.layout = html.Div([html.Button("Go", id="go"), html.Div(id="out")])
  def rühren():
      time.sleep(0.9)
  @callback(Output("out", "children"), Input("go", "n_clicks"), prevent_initial_call=True)
  def bake(clicks):
      rühren()
      time.sleep(0.4)
      return "baked"
`);

test("speedscope reads a downloaded profile, with the user's functions and their times", async ({
  page,
  context,
  dash,
  bar,
}) => {
  await dash(APP);
  await page.locator('#go').click();
  await expect(page.locator('#out')).toHaveText('baked');
  await bar.open('speed');
  await bar.element.locator('.speed-row', { hasText: 'bake' }).first().click();
  const [saved] = await Promise.all([page.waitForEvent('download'), bar.button('Download for speedscope').click()]);
  const file = test.info().outputPath(saved.suggestedFilename());
  await saved.saveAs(file);

  const viewer = await context.newPage();
  await viewer.goto(SPEEDSCOPE);
  await viewer.locator('input[type="file"]').setInputFiles(file);
  await expect(viewer).toHaveTitle(/^bake.* - speedscope$/);
  await viewer.getByText('Sandwich').click();
  const row = (name: string) => viewer.getByRole('row').filter({ hasText: name });
  await expect(row('bake app.py:10')).toBeVisible();

  // The time that speedscope adds up for a function is the time that the file gives it, in the same unit.
  const { shared, profiles } = JSON.parse(readFileSync(file, 'utf8'));
  const frame = shared.frames.findIndex(({ name }: { name: string }) => name === 'rühren app.py:6');
  const { samples, weights } = profiles[0] as { samples: number[][]; weights: number[] };
  const ms = weights.reduce((sum, weight, at) => sum + (samples[at]?.includes(frame) ? weight : 0), 0);
  const total = ms < 1000 ? `${ms.toFixed(2)}ms` : `${(ms / 1000).toFixed(2)}s`;
  await expect(row('rühren app.py:6').getByRole('cell').first()).toContainText(total);
});
