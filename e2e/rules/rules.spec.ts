import { join } from 'node:path';
import type { Route } from '@playwright/test';
import { ROOT } from '../../scripts/commands.mjs';
import { pythonIn } from '../../scripts/python.mjs';
import { expectExplained, expectNothingListed, tagOf } from '../support/exampleChecks.ts';
import { ExampleServer } from '../support/exampleServer.ts';
import { examplesOf } from '../support/examples.ts';
import { BarDriver, test as base } from '../support/fixtures.ts';
import { expectTrueRecording, isFresh } from '../support/recordings.ts';

/** Bootstrap's own files, from its npm packages in place of their CDN. */
const fileFor = (route: Route) =>
  join(
    ROOT,
    'node_modules',
    route
      .request()
      .url()
      .replace(/.*\/npm\/|@[\d.]+|\?.*/g, ''),
  );

const test = base.extend<object, { examples: ExampleServer; sharedBar: BarDriver }>({
  examples: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use, { project }) => {
      const examples = await ExampleServer.launch(pythonIn(project.metadata.venv ?? '.venv'));
      await use(examples);
      await examples.server.stop();
    },
    { scope: 'worker' },
  ],
  sharedBar: [async ({ browser }, use) => use(new BarDriver(await browser.newPage())), { scope: 'worker' }],
});

for (const example of examplesOf('dash').flatMap(([, all]) => all)) {
  test(`${example.rule}/${example.name}`, { tag: tagOf(example) }, async ({ examples, sharedBar: bar }) => {
    if (await isFresh(example)) return;
    const { page } = bar;
    await page.goto('about:blank');
    await examples.serve(example);
    // Only where it is needed, since a route turns the browser's cache off.
    await page.unrouteAll();
    if (example.linksBootstrap) await page.route(/jsdelivr/, (route) => route.fulfill({ path: fileFor(route) }));
    await page.goto(examples.server.url + example.address);
    await bar.open('errors');
    if (example.click) await page.locator(example.click).dispatchEvent('click');
    if (example.isMistake) {
      await expectExplained(bar, example);
    } else {
      await bar.untilChecked();
      await expectNothingListed(bar);
    }
    await expectTrueRecording(bar, example, { versions: examples.versions });
  });
}
