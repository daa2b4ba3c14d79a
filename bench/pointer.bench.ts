import { appSource } from '../e2e/support/dashApp.ts';
import { test } from '../e2e/support/fixtures.ts';
import { figure, median, untilQuiet } from './measure.ts';

test('pointer: an answer on a page of 20,000 components', async ({ page, dash }) => {
  const started = performance.now();
  await dash(
    appSource(
      'app.layout = html.Div([html.P([html.B(row), *map(html.I, "abc")], id=f"row-{row}") for row in range(4000)])',
      // Each poll of Dash's hot reload makes its renderer visit every component, so the page would never be quiet.
      { run: 'dev_tools_hot_reload=False' },
    ),
  );
  await page.locator('#row-3999').waitFor({ timeout: 150_000 });
  const drawing = performance.now() - started;
  await untilQuiet(page);
  const times: number[] = [];
  for (const row of [1, 2, 3, 4, 5]) {
    const asked = performance.now();
    await page.evaluate((id) => dashDevbar.inspect(`#row-${id} b`), row);
    times.push(performance.now() - asked);
    await untilQuiet(page);
  }
  const note = `the first: ${Math.round(times[0] ?? 0)} ms; the median: ${Math.round(median(times))} ms; start: ${Math.round(drawing)} ms`;
  figure(
    'an answer, over the time that the app took to start and draw the page',
    median(times) / drawing,
    { atMost: 0.05 },
    note,
  );
});
