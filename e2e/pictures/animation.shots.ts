// `npm run pictures` records the README's animation from real saves.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../../scripts/commands.mjs';
import { appSource, PYTHON } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';
import { edit } from '../support/saving.ts';

const CHART = `@callback(Output("chart", "figure"), Input("city", "value"))
def draw(city):
    rain = RAIN[city]
    title = f"Rain in {city}"
    figure = px.bar(y=rain, title=title, height=270)
    return figure.update_traces(marker_color="steelblue")`;
const HEADING = 'heading = html.H2("Weather")';
const APP = `import pandas
import plotly.express as px
RAIN = {"Oslo": [49, 36, 47, 41, 53, 65], "Bergen": [190, 152, 170, 114, 106, 132]}
${HEADING}
app.layout = html.Div(
    [heading, dcc.RadioItems(list(RAIN), "Oslo", id="city", inline=True), dcc.Input(id="note"), dcc.Graph(id="chart")],
    style={"marginLeft": 440, "fontFamily": "system-ui"},
)
${CHART}`;
const PANE = `position: fixed; inset: 0 auto 0 0; width: 400px; margin: 0; padding: 16px; background: #1e222a; color: #d7dae0;
  font: 11px/1.9 monospace`;

test('live edits', async ({ page, dash }, info) => {
  await page.setViewportSize({ width: 900, height: 440 });
  const server = await dash(appSource(APP));
  const frames: string[] = [];
  let source = `# app.py\n\n${HEADING}\n\n${CHART}`;

  async function record(ms: number, marked = '\0') {
    await page.evaluate(
      ([style = '', before = '', mark = '', after]) => {
        const pane = document.querySelector('pre') ?? document.body.appendChild(document.createElement('pre'));
        const changed = Object.assign(document.createElement('mark'), { textContent: mark });
        pane.style.cssText = style;
        pane.replaceChildren(before, ...(after === undefined ? [] : [changed, after]));
      },
      [PANE, source.split(marked)[0], marked, source.split(marked)[1]],
    );
    const path = info.outputPath(`${frames.length}.png`);
    await page.screenshot({ path });
    frames.push(`${path}:${ms}`);
  }

  await page.getByText('Bergen').click();
  await page.locator('#note').fill('Ask about March');
  await expect(page.getByText('Rain in Bergen')).toBeVisible();
  await record(1200);
  for (const [from, to] of [
    ['Rain in {city}', '{city}: {sum(rain)} mm'],
    ['steelblue', 'seagreen'],
    ['Weather', 'The wettest months'],
  ] as const) {
    source = source.replace(from, to);
    await record(700, to);
    edit(server, from, to);
    await page.waitForTimeout(1000);
    await record(1600, to);
  }
  execFileSync(PYTHON, [join(ROOT, 'scripts/animate.py'), join(ROOT, 'docs/images/live-edits.gif'), ...frames]);
});
