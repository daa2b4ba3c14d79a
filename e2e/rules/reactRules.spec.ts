import { rmSync } from 'node:fs';
import { expectExplained, expectNothingListed, tagOf } from '../support/exampleChecks.ts';
import { BarDriver, test as base, expect } from '../support/fixtures.ts';
import { examplesProject, pageOf, versionsIn } from '../support/reactExamples.ts';
import { examplesToRun, expectTrueRecording } from '../support/recordings.ts';
import type { Server } from '../support/server.ts';
import { viteServer } from '../support/viteApp.ts';

const examples = await examplesToRun('react');

const test = base.extend<object, { vite: Server; sharedBar: BarDriver }>({
  vite: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use, { project }) => {
      const server = await viteServer(examplesProject(examples, project.metadata.react ?? 19));
      await use(await server.start());
      await server.stop();
      rmSync(server.folder, { recursive: true, force: true });
    },
    { scope: 'worker' },
  ],
  sharedBar: [async ({ browser }, use) => use(new BarDriver(await browser.newPage())), { scope: 'worker' }],
});

for (const example of examples) {
  test(`${example.rule}/${example.name}`, { tag: tagOf(example) }, async ({ vite, sharedBar: bar }) => {
    const { page } = bar;
    await page.goto(`${vite.url}/${pageOf(example)}`);
    await bar.open('errors');
    if (example.click) await page.locator(`#root ${example.click}`).dispatchEvent('click');
    if (example.isMistake) {
      await expectExplained(bar, example);
      await expect(bar.rows, 'one mistake is one row').toHaveCount(1);
      await expect(bar.details).not.toContainText('%s');
    } else if (example.isUnrelated) {
      await expect(bar.rows).not.toHaveCount(0);
    } else {
      await expect(page.locator('#root > *')).toBeAttached();
      await expectNothingListed(bar);
    }
    // The recordings are of React 19. On React 18, some rules also read warnings that have left the list.
    if (test.info().project.metadata.react === 18) return;
    await expectTrueRecording(bar, example, { folder: vite.folder, versions: versionsIn(vite.folder) });
  });
}
