import { expect, test } from '../support/fixtures.ts';
import { expectWorkingBar, smallApp } from '../support/smallApp.ts';

const PREFIXED = 'requests_pathname_prefix="/hub/sales/", routes_pathname_prefix="/"';

/** A middleware of the app's own, which stands further in than the bar's. */
const stripping = (prefix: string) => `def strip(prefix, inner):
    def middleware(environ, start):
        environ["PATH_INFO"] = environ["PATH_INFO"].removeprefix(prefix)
        return inner(environ, start)
    return middleware
server.wsgi_app = strip("${prefix}", server.wsgi_app)`;

const SET_UPS = {
  'a middleware strips the prefix': smallApp({ dash: PREFIXED }, stripping('/hub/sales')),
  'a proxy strips one half and a middleware the other': smallApp(
    { dash: PREFIXED },
    `${stripping('/sales')}\napp.enable_dev_tools()\nserver.wsgi_app = strip("/hub", server.wsgi_app)`,
  ),
  'the prefix is set after dev tools have come on, as Jupyter does': smallApp(
    {},
    `app.enable_dev_tools()\n${stripping('/hub/sales')}
dict.__setitem__(app.config, "requests_pathname_prefix", "/hub/sales/")`,
  ),
};

for (const [name, app] of Object.entries(SET_UPS)) {
  test(`it works where ${name}`, async ({ page, dash, bar }) => {
    await page.route(/^http:\/\/[^/]+\/(?!hub\/sales\/)/, (route) => route.abort());
    await dash(app, { path: '/hub/sales/' });
    await expectWorkingBar(bar);
    await expect(page.locator('dialog')).toHaveCount(0);
  });
}

test('it says so in the page when its script or its log is out of reach', async ({ page, dash, bar }) => {
  const app = smallApp().replace('{"a": 1}', '"whole"');
  await page.route(/_devbar\/log/, (route) => route.fulfill({ contentType: 'text/html', body: '<p>Sign in</p>' }));
  await dash(app);
  await bar.open('errors');
  await expect(bar.element).toContainText("The server's errors cannot be seen");

  await page.route(/_devbar\//, (route) => route.fulfill({ contentType: 'text/html', body: '<p>Sign in</p>' }));
  await page.reload();
  await expect(page.getByRole('dialog')).toContainText('The dev bar cannot reach its server');
  await page.getByRole('button', { name: 'Close' }).click();
  await page.locator('#go').click();
});
