import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { appSource } from '../support/dashApp.ts';
import { type BarDriver, expect, test } from '../support/fixtures.ts';
import type { Server } from '../support/server.ts';

test.use({ quickStart: true });

const APP = appSource(`
  import threading
  gate = threading.Event()
  app.layout = html.Div([html.Div(id="out"), html.Button("Go", id="go"), html.Div(id="count")])
  @callback(Output("out", "children"), Input("out", "id"))
  def weigh(name):
      sacks = [3, 4]
      return sacks[2]
  @callback(Output("count", "children"), Input("go", "n_clicks"), prevent_initial_call=True)
  def release(clicks):
      gate.set()
      return clicks
`);

async function openConsole(bar: BarDriver, server: Server): Promise<string> {
  await bar.show('IndexError');
  await bar.button('Console in weigh').click();
  await expect.poll(() => server.terminal).toMatch(/code is [\d-]{11}/);
  return /code is ([\d-]{11})/.exec(server.terminal)?.[1] ?? '';
}

async function typeCode(bar: BarDriver, code: string) {
  await bar.details.getByPlaceholder('000-000-000').fill(code);
  await bar.button('Unlock').click();
}

test("evaluates in a frame once the terminal's code is typed", async ({ page, dash, bar }) => {
  const server = await dash(APP, { env: { DASH_DEVBAR_LIVE_EDITS: '0' } });
  const code = await openConsole(bar, server);
  await typeCode(bar, code);
  await expect(bar.details).toContainText('The server did not keep these variables');
  await expect(bar.element.locator(':focus')).toHaveCount(1);
  await bar.button('Run again').click();
  const prompt = bar.details.getByLabel('Python');
  const output = bar.details.getByRole('log');
  const run = async (source: string) => {
    await prompt.fill(source);
    await prompt.press('Enter');
  };
  await run('[weight * len(sacks) for weight in sacks]');
  await expect(output).toContainText('[6, 8]');
  await run('for weight in sacks:');
  await prompt.pressSequentially('  print("<b>", weight)\n\n');
  await expect(output).toContainText('<b> 3\n<b> 4');
  await run('nope');
  await expect(output).toContainText("NameError: name 'nope' is not defined");
  await prompt.press('ArrowUp');
  await expect(prompt).toHaveValue('nope');

  await prompt.press('Escape');
  await expect(prompt).toHaveValue('');
  await run('print(*range(40), sep="\\n")');
  await expect(output).toContainText('38\n39');
  await expect(prompt).toBeInViewport();
  await bar.open('logs');
  await bar.open('errors');
  await expect(output).toContainText('[6, 8]');
  await expect(prompt).toBeInViewport();
  await prompt.press('Escape');
  await expect(prompt).toBeHidden();
  await expect(bar.button('Console in weigh')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(output).toContainText('[6, 8]');

  await run('gate.wait(60) and "let" + " go"');
  await expect(output).toContainText('Running…');
  await page.locator('#go').click();
  await expect(output).toContainText("'let go'");

  await bar.button('Release now').click();
  await expect(bar.details).toContainText('the server holds nothing of this call');
  await bar.button('Run again').click();
  await expect(prompt).toBeVisible();

  await bar.open('logs');
  await bar.element.getByRole('searchbox').fill(code.slice(0, 7));
  await expect(bar.element).toContainText('No line matches');
  await bar.show('IndexError');
  await expect(prompt).toBeVisible();
  await bar.button('Pause hot reload').click();
  appendFileSync(join(server.folder, 'app.py'), '\n');
  await expect(bar.element.getByRole('status').first()).toContainText(/paused · .* · /);
  await run('sacks');
  await expect(output).toContainText('These variables are gone');
});

test('runs nothing while locked, and five wrong codes lock it for good', async ({ page, dash, bar }) => {
  const server = await dash(APP);
  const asked = page.waitForRequest(/console\/open/);
  const code = await openConsole(bar, server);
  const headers = { 'X-Devbar-Token': (await asked).headers()['x-devbar-token'] ?? '' };
  const post = (route: string, data: object) =>
    page.request.post(`${server.url}/_devbar/console/${route}`, { headers, data });
  expect((await post('run', { frame: 'any', source: '1' })).status()).toBe(403);
  await typeCode(bar, 'wrong');
  await expect(bar.details.getByRole('alert')).toContainText('Attempts left: 4');
  await Promise.all([1, 2, 3, 4].map(() => post('unlock', { code: '1' })));
  await typeCode(bar, code);
  await expect(bar.details.getByRole('alert')).toContainText('Too many wrong codes');
});
