import { expect, test } from '../support/fixtures.ts';

test.use({ quickStart: true });

const APP = 'e2e/apps/wrong_causes.py';

test('the cause follows what the line does, and not how its text looks', async ({ page, dash, bar }) => {
  await dash(APP);
  await page.locator('button[id*=csv]').click();
  await bar.expectExplained({
    'second_operand ·': /^(?!.*order\['price'\] is).*order\['amount'\] is None/s,
    'divisor ·': /^(?!.*order\['price'\] is).*order\['rest'\] is the number 3/s,
    'renamed_keyword ·': /Replace place with source/,
    'keyword_like_a_given_one ·': /Remove sources from this call/,
    'column_as_condition ·': /Write \(staff.dept == 'R&D'\).any\(\)/,
    'table_as_condition ·': /len\(staff\) > 0/,
    'plain_values ·': /parentheses around each comparison: \(order\['price'\] > 1.5\) & \(order\['rest'\] < 4\)\./,
    'never_started ·': /Give total a starting value before line 73/,
    'shadowed ·': /Start the function with staff_shown = staff/,
    'early_with_trigger ·': /Move line 92 below line 93/,
    'in_place ·': /Remove inplace=True/,
    'single_brackets ·': /Use double brackets/,
    'raised_value ·': /Write return dash.no_update/,
    'pair_as_key ·': /^(?!.*double brackets).*In pair_as_key/s,
    'cut_trigger ·': /Read dash.ctx.triggered_id/,
  });
});

test('following each of those fixes leaves no error', async ({ page, dash, bar }) => {
  await dash(APP, { env: { FIXED: '1' } });
  await page.locator('button[id*=csv]').click();
  await expect(page.locator('#picked')).toHaveText('a.csv');
  await expect(page.locator('p:empty')).toHaveId('raised_value');
  expect(await bar.errors()).toEqual([]);
});
