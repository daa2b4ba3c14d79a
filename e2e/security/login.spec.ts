import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { appSource } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';

const PROXIED = { 'X-Forwarded-For': '203.0.113.9' };
const GUARDED = appSource(`
  from flask import request
  app.layout = html.Div("alive", id="alive")
  @app.server.before_request
  def guard():
      if not request.path.startswith("/assets/") and request.cookies.get("member") != "yes":
          return "Log in", 401
`);

test('a visitor gets no token from a failed page, and an open page lives through a broken save', async ({
  page,
  context,
  dash,
  bar,
}) => {
  const server = await dash(GUARDED);
  const hasToken = async (path: string, headers: object) => {
    const response = await fetch(server.url + path, { headers: { Accept: 'text/html', ...headers } });
    return /&quot;token&quot;/.test(await response.text());
  };
  expect(await hasToken('/assets/none.css', PROXIED)).toBe(false);
  expect(await hasToken('/assets/none.css', {})).toBe(true);

  await context.setExtraHTTPHeaders(PROXIED);
  await context.addCookies([{ name: 'member', value: 'yes', url: server.url }]);
  await page.reload();
  await bar.open('errors');
  await page.waitForResponse(/_reload-hash/);
  // What opens a file is not applied in place, so the server restarts into this.
  writeFileSync(join(server.folder, 'app.py'), `rate = 1 / len(open(__file__).read(0))\n${GUARDED}`);
  await expect(bar.details).toContainText(/ZeroDivisionError.*rate = 1/s);
  expect(await hasToken('/', PROXIED)).toBe(false);
  expect(await hasToken('/', {})).toBe(true);

  const second = await context.newPage();
  await second.goto(server.url);
  await expect(second.locator('main')).toContainText('Its last save does not start');
  writeFileSync(join(server.folder, 'app.py'), GUARDED);
  await expect(second.locator('#alive')).toBeVisible();
});
