import { appSource } from './dashApp.ts';
import { type BarDriver, expect } from './fixtures.ts';

/** A crash, a print and a failing callback: enough to see that the bar works in some set-up. */
export function smallApp(options: Parameters<typeof appSource>[1] = {}, more = ''): string {
  const body = `
app.layout = html.Div([html.Button("Go", id="go"), html.Div(id="out"), html.Div({"a": 1}, id="broken")])
@app.callback(Output("out", "children"), Input("go", "n_clicks"), prevent_initial_call=True)
def divide(clicks):
    print("dividing", clicks)
    return 12 // (clicks - 1)
server = app.server
${more}`;
  return appSource(body, options);
}

export async function expectWorkingBar(bar: BarDriver) {
  await expect(bar.boxes).toHaveCount(1);
  await bar.page.locator('#go').dispatchEvent('click');
  await bar.expectListed(/^ZeroDivisionError.* ×1/, /not valid as a React child.* ×1/);
  await expect(await bar.show('ZeroDivisionError')).toContainText(/In divide.*app.py:7.*clicks =\s*1/s);
  await expect(await bar.show('React child')).toContainText('app.py:3 this Div is built here');
  await bar.page.locator('#go').dispatchEvent('click');
  await expect(bar.page.locator('#out')).toHaveText('12');
  await bar.open('logs');
  await bar.element.getByRole('searchbox').fill('dividing');
  await expect(bar.logLines).toHaveText([/divide.*dividing 1/, /divide.*dividing 2/]);
  await bar.open('callbacks');
  await expect(bar.graph.locator('.node-callback[data-status="done"]')).toContainText('divide');
}
