import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { ROOT } from '../../scripts/commands.mjs';
import { PYTHON } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';
import { freePort, Server } from '../support/server.ts';

const BUILT = join(ROOT, 'storybook-static');

for (const theme of ['light', 'dark']) {
  const tag = theme === 'dark' ? ['@heavy'] : [];
  test(`every story draws and passes axe, ${theme}`, { tag }, async ({ page, running }) => {
    test.setTimeout(400_000);
    const stories = Object.keys(JSON.parse(readFileSync(join(BUILT, 'index.json'), 'utf8')).entries);
    expect(stories.length).toBeGreaterThan(30);
    const port = await freePort();
    const { url } = await running(
      new Server(port, [PYTHON, '-m', 'http.server', '-b', '127.0.0.1', String(port)], BUILT),
    );
    const problems: string[] = [];
    page.on('pageerror', (error) => problems.push(error.message));
    for (const story of stories) {
      await page.goto(`${url}/iframe.html?id=${story}&globals=theme:${theme}`);
      await expect(page.locator('body[data-played]'), story).toBeAttached();
      await expect(page.getByText(/^(Loading|Drawing)…|This panel failed/), story).toHaveCount(0);
      const part = story.startsWith('red-box') ? '[data-devbar="crashed"]' : 'dash-devbar';
      const { violations } = await new AxeBuilder({ page }).include(part).setLegacyMode().analyze();
      problems.push(...violations.map(({ id, nodes }) => `${story}: ${id}: ${nodes[0]?.html}`));
    }
    expect(problems).toEqual([]);
  });
}
