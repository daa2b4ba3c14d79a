import { appSource } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';

test.use({ quickStart: true });

const APP = appSource(
  `
  app.layout = html.Div([dcc.Input(id="customer"), dcc.Input(id="note"), html.Div(id="out")])
  app.callback(Output("out", "children"), Input("custmer", "value"))(lambda name: name)
  app.callback(Output("out", "title"), Input("note", "value"), on_error=lambda _: "")(lambda note: 1 / 0)
  @app.callback(Output("out", "lang"), Input("note", "value"), on_error=lambda _: "")
  def shout(note):
      return note.upper()
  `,
  { dash: 'suppress_callback_exceptions=True' },
);

test('a warning links to its rule, and can be silenced and brought back', async ({ page, context, dash, bar }) => {
  await dash(APP);
  const rules = async () => (await bar.errors()).map(({ rule }) => rule ?? 'none').sort();
  await expect.poll(rules).toEqual(['blank-argument', 'misspelt-id', 'none']);
  await bar.show('custmer');
  const opened = context.waitForEvent('page');
  await bar.details.getByRole('link', { name: 'misspelt-id' }).click();
  await expect((await opened).locator(':target')).toContainText(/An id is misspelt.*The mistake.*Fixed/s);

  await bar.button('Silence').click();
  await expect.poll(rules).toEqual(['blank-argument', 'none']);
  await expect(bar.element.getByRole('region', { name: 'Errors' })).toBeFocused();
  await bar.button('Dismiss all').click();
  await expect(bar.element).toContainText('No errors');
  await expect(bar.button('Show misspelt-id again')).toBeVisible();
  await page.reload();
  await expect(bar.button('Show misspelt-id again')).toBeVisible();
  await expect.poll(rules).toEqual(['blank-argument', 'none']);
  await bar.button('Show misspelt-id again').click();
  await expect.poll(rules).toEqual(['blank-argument', 'misspelt-id', 'none']);
});

test("the team's setting silences warnings that a rule finds or explains", async ({ dash, bar }) => {
  await dash(APP, { env: { DASH_DEVBAR_SILENCE: 'misspelt-id,blank-argument' } });
  await bar.element.locator('[data-checked="true"]').waitFor({ state: 'attached' });
  await bar.expectListed(/^ZeroDivisionError/);
});
