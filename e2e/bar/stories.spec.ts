import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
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
    await page.goto(`${url}/iframe.html?id=${stories[0]}&globals=theme:${theme}`);
    await page.evaluate(axe.source);
    for (const story of stories) {
      // Storybook's own event shows the next story, which is much quicker than a page load.
      await page.evaluate(
        (storyId) => Reflect.get(window, '__STORYBOOK_ADDONS_CHANNEL__').emit('setCurrentStory', { storyId }),
        story,
      );
      await page.locator(`body[data-played="${story}"]`).waitFor({ state: 'attached' });
      await expect(page.getByText(/^(Loading|Drawing)…|This panel failed/), story).toHaveCount(0);
      const part = story.startsWith('red-box') ? '[data-devbar="crashed"]' : 'dash-devbar';
      const violations = await page.evaluate(async (part) => {
        const results = await (Reflect.get(window, 'axe') as typeof axe).run(part, { resultTypes: ['violations'] });
        return results.violations;
      }, part);
      problems.push(...violations.map(({ id, nodes }) => `${story}: ${id}: ${nodes[0]?.html}`));
    }
    expect(problems).toEqual([]);
  });
}
