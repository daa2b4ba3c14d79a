// `npm run pictures` follows the tutorial, with the app that its page prints, and takes its screenshots.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/commands.mjs';
import { PYTHON } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';
import { edit, saveNote } from '../support/saving.ts';

const TUTORIAL = readFileSync(join(ROOT, 'docs/tutorial.md'), 'utf8');
const firstBlock = (language: string) => TUTORIAL.split(`\`\`\`${language}\n`)[1]?.split('```')[0] ?? '';
const picture = (name: string) =>
  ({ path: join(ROOT, `docs/images/tutorial-${name}.png`), animations: 'disabled' }) as const;

test('the tutorial', async ({ page, dash, bar }) => {
  test.slow();
  await page.setViewportSize({ width: 1100, height: 300 });
  const server = await dash(firstBlock('python'));
  const dock = page.locator('.dock');
  await expect(page.locator('#report')).toContainText('Oslo gets');

  await page.locator('#city').click();
  await page.getByRole('option', { name: 'Bergen' }).click();
  const toast = bar.element.getByText("KeyError: 'wet_day'");
  await toast.hover();
  await page.screenshot(picture('toast'));
  await page.setViewportSize({ width: 1100, height: 600 });
  await toast.click();
  await expect(bar.details).toContainText("Did you mean 'wet_days'?");
  await expect(bar.details).toContainText('app.py:28');
  await page.screenshot(picture('error'));

  edit(server, "'wet_day'", "'wet_days'");
  await expect(page.locator('#report')).toContainText('Bergen has 200 wet days');
  await expect(saveNote(bar)).toContainText('Updated');
  await expect(bar.rows).toHaveCount(0);
  await page.screenshot(picture('saved'));

  await bar.open('logs');
  await expect(bar.logLines.filter({ hasText: 'Loading the weather' })).toHaveCount(3);
  await dock.screenshot(picture('logs'));

  await page.setViewportSize({ width: 1100, height: 480 });
  await bar.button('Maximise').click();
  await bar.open('speed');
  await bar.element.locator('.speed-row').filter({ hasText: 'before the save' }).click();
  await expect(bar.element.getByText('This stands for a slow database').last()).toBeInViewport();
  await dock.screenshot(picture('speed'));
  edit(server, '    time.sleep(0.5)  # This stands for a slow database.\n', '');
  await expect(saveNote(bar)).toContainText('load_weather');

  const check = () =>
    spawnSync(PYTHON, ['-m', 'dash_devbar', 'check', 'app.py', '--explore'], { cwd: server.folder, encoding: 'utf8' });
  expect(check().stdout).toContain(firstBlock('text'));
  edit(server, 'id="city"', 'id="city", clearable=False');
  expect(check().status).toBe(0);
});
