import { join } from 'node:path';
import type { Route } from '@playwright/test';
import { ROOT } from '../../scripts/commands.mjs';
import { expectExplained, expectNothingListed, tagOf } from '../support/exampleChecks.ts';
import { expect, test } from '../support/fixtures.ts';
import { ForkedApp } from '../support/forkServer.ts';
import { examplesToRun, expectTrueRecording } from '../support/recordings.ts';
import { appPort } from '../support/server.ts';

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

for (const example of await examplesToRun('dash')) {
  test(`${example.rule}/${example.name}`, { tag: tagOf(example) }, async ({ page, bar, running, forkServer }) => {
    const app = await running(new ForkedApp(forkServer(), await appPort(test.info()), example.path, example.env));
    // A route turns the browser's cache off, so there is one only where it is needed.
    if (example.linksBootstrap) await page.route(/jsdelivr/, (route) => route.fulfill({ path: fileFor(route) }));
    await page.goto(app.url + example.address);
    await bar.open('errors');
    if (example.click) await page.locator(example.click).dispatchEvent('click');
    if (example.isMistake) {
      await expectExplained(bar, example);
    } else if (example.isUnrelated) {
      await expect(bar.rows).not.toHaveCount(0);
    } else {
      await bar.untilChecked();
      await expectNothingListed(bar);
    }
    await expectTrueRecording(bar, example, { versions: await forkServer().versions() });
  });
}
