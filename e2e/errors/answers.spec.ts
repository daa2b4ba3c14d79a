import { appSource } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';

test.use({ quickStart: true });

const APP = appSource(`
  from flask import redirect, request
  ANSWERS = {
      "redirected": lambda: redirect("/login"),
      "a_page": lambda: "<html><form>Log in</form></html>",
      "other_json": lambda: {"error": "no session"},
      "cut_short": lambda: ('{"multi": tr', 200, {"Content-Type": "application/json"}),
      "accepted": lambda: ("", 202),
      "unauthorised": lambda: ("Who are you?", 401),
      "too_large": lambda: ("", 413),
  }
  app.server.add_url_rule("/login", "login", ANSWERS["a_page"])
  app.layout = html.Div([html.Div(id=name) for name in ANSWERS])
  @app.server.before_request
  def answer_in_its_place():
      if request.method == "POST":
          return ANSWERS[request.json["output"].partition(".")[0]]()
  for name in ANSWERS:
      app.callback(Output(name, "children"), Input(name, "id"))(lambda _: "never")
`);

test('a callback that gets anything but its result is listed once, and its run ends', async ({ dash, bar }) => {
  await dash(APP);
  await bar.expectListed(...Array(7).fill(/×1$/));
  await bar.expectExplained(
    {
      'redirected to /login': /updating redirected.children.*was redirected to \/login.*log in again/s,
      'HTTP 202': /updating accepted.children/,
      'HTTP 401': /refused because you are not logged in.*Who are you/s,
      'HTTP 413': /MAX_CONTENT_LENGTH/,
      'not its result': /updating (a_page|other_json|cut_short)/,
    },
    7,
  );
  await bar.open('callbacks');
  await expect(bar.graph.locator('.node-callback[data-status="failed"]')).toHaveCount(7);
});

test('a redirect to another site is not taken for a dead server', async ({ page, dash, bar }) => {
  const app = appSource(`
    from flask import redirect, request
    app.layout = html.Div(id="out")
    @app.server.before_request
    def send_away():
        if request.path.endswith("component"):
            return redirect(request.host_url.replace("127.0.0.1", "localhost"))
    @app.callback(Output("out", "children"), Input("out", "id"))
    def count_votes(name):
        return name
  `);
  await dash(app);
  await bar.expectExplained({ count_votes: /redirected to another site.*log in again/s });
  await page.route(/_dash-layout/, (route) => route.fulfill({ contentType: 'text/html', body: '<p>Log in</p>' }));
  await page.reload();
  await expect(await bar.show('_dash-layout')).toContainText('was answered with a web page');
});
