import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '../support/fixtures.ts';

test('the example starts clean, and each button causes one entry', async ({ page, dash, bar }) => {
  await dash('examples/dash');
  await expect(page.locator('#daily .scatterlayer path').first()).toBeVisible();
  await page.getByRole('link', { name: 'Stations' }).click();
  await expect(page.locator('#history .barlayer path').first()).toBeVisible();
  await bar.expectListed();

  const listed: RegExp[] = [];
  for (const [button, title] of [
    ['Python error', /^KeyError: 'daypass' ×1/],
    ['None as input', /^TypeError: unsupported operand.* ×1/],
    ['Value is not JSON', /^InvalidCallbackReturnValue.* ×1/],
    ['Crash a component', /Objects are not valid as a React child.* ×1/],
    ['Clientside error', /^TypeError: Cannot read properties of null.* ×1/],
    ['Failing route', /^ZeroDivisionError.* ×1/],
  ] as const) {
    await page.getByRole('button', { name: button, exact: true }).click();
    listed.unshift(title);
    await bar.expectListed(...listed);
  }
  await page.locator('#mend').click();
  await expect(bar.boxes).toHaveCount(0);
  await page.locator('#break-prop').click();
  await expect(bar.boxes).toContainText('Invalid argument `style`');

  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    for (const [panel, ready] of [
      ['errors', bar.details],
      ['logs', bar.logLines.first()],
      ['callbacks', bar.graph],
    ] as const) {
      await bar.open(panel);
      await expect(ready).toBeVisible();
      const { violations } = await new AxeBuilder({ page }).include('dash-devbar').analyze();
      expect(violations.map(({ id, nodes }) => `${panel} ${colorScheme} ${id} ${nodes[0]?.html}`)).toEqual([]);
    }
  }
});
