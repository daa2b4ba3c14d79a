import { test } from '../support/fixtures.ts';

test('lists what is logged or ends a thread or task, once each, and nothing that the app copes with', async ({
  page,
  dash,
  bar,
}) => {
  await dash('e2e/apps/escaped_errors.py', { needsReloader: true });
  await bar.expectListed('LookupError: at import ×1');
  await page.locator('#go').click();
  await bar.expectExplained({
    'at import': /outside any request.*handled: caught and logged.*in fail/s,
    'logged twice': /In logs.*handled: caught and logged.*name =\s*'logged twice'/s,
    quoted: /In quotes.*handled/s,
    'through loguru': /In uses_loguru.*handled/s,
    'then raised': /^(?!.*handled).*In raises_on/s,
    'in a thread': /It ended the thread poller.*in fail/s,
    'in a pool': /It ended a pool's task whose result nothing asked for.*in fail/s,
    'in a task': /It ended a task that nothing waited for.*in work/s,
  });
  await bar.expectListed(...Array(8).fill(/×1$/));
});
