import { readFileSync } from 'node:fs';
import { expect, test } from '../support/fixtures.ts';

test.use({ quickStart: true });

interface Mistake {
  name: string;
  click: boolean;
  must_show: string[];
  line: number;
  red_box: string | null;
  app_renders: boolean;
}

const mistakes: Mistake[] = JSON.parse(readFileSync(new URL('../apps/mistakes/cases.json', import.meta.url), 'utf8'));

for (const mistake of mistakes) {
  test(`${mistake.name} is one entry with its facts in view`, async ({ page, dash, bar }) => {
    await dash(`e2e/apps/mistakes/${mistake.name}.py`);
    if (mistake.click) await page.locator('#go').click();
    await expect.poll(async () => (await bar.errors()).length).toBe(1);
    if (mistake.app_renders) {
      await expect(page.locator('#alive')).toBeVisible();
      await expect(bar.details).toBeHidden();
      await bar.open('errors');
    }
    for (const fact of mistake.must_show) {
      await expect(bar.details).toContainText(fact, { useInnerText: true });
    }
    await expect(bar.details.locator('.place').first()).toHaveText(`app.py:${mistake.line}`);
    await expect(bar.details.locator('.explanation')).toContainText('Fix:');
    if (process.env.SHOW) console.log(await bar.details.innerText());
    await expect(bar.boxes).toHaveCount(mistake.red_box ? 1 : 0);
    if (mistake.red_box) await expect(bar.boxes).toHaveId(mistake.red_box);
    await expect(bar.rows).toHaveCount(1);
  });
}
