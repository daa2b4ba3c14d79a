import { test } from '../support/check.ts';
import { expect } from '../support/fixtures.ts';

const BODY = `
def fill(app):
    app.layout = html.P(id="out")
    @app.callback(Output("out", "children"), Input("out", "title"))
    def divide(_):
        return 1 / 0
    return app
`;
const source = (rest: string) => `import flask\nfrom dash import Dash, Input, Output, html${BODY}${rest}\n`;
const MOUNTED = `from werkzeug.middleware.dispatcher import DispatcherMiddleware
from werkzeug.serving import run_simple
app = fill(Dash(__name__, requests_pathname_prefix="/a/"))
application = DispatcherMiddleware(flask.Flask(__name__), {"/a": app.server})
if __name__ == "__main__":
    run_simple("127.0.0.1", 1, application)`;

const STARTS: Record<string, [target: string, source: string]> = {
  'a file that never calls run': ['app.py', 'app = fill(Dash())'],
  'a server variable': ['app:server', 'server = fill(Dash()).server'],
  'a factory with arguments': ['app.py:make("/x/")', 'make = lambda base: fill(Dash(url_base_pathname=base))'],
  "Flask's own run": [
    'app.py',
    's = flask.Flask(__name__)\nfill(Dash(server=s, url_base_pathname="/d/"))\ns.run(port=80)',
  ],
  'a mounted app': ['app:application', MOUNTED],
  'a script with a server of its own': ['app.py', MOUNTED],
  'an app behind a proxy': ['app.py', 'fill(Dash(requests_pathname_prefix="/p/", routes_pathname_prefix="/")).run()'],
  'a server in a thread, which waits for Enter': [
    'app.py',
    'import threading\nthreading.Thread(target=fill(Dash()).run, daemon=True).start()\ninput("Enter ends it")',
  ],
  'a server in a thread that outlives the script': [
    'app.py',
    'import threading\nthreading.Thread(target=fill(Dash()).run).start()',
  ],
  'an app beside a server of another kind': [
    'app.py',
    'import threading, time\napp = fill(Dash())\nthreading.Thread(target=flask.Flask("api").run, args=("127.0.0.1", 0)).start()\ntime.sleep(1)\napp.run()',
  ],
  FastAPI: ['app.py', 'app = fill(Dash(backend="fastapi"))\napp.run(debug=True)'],
  'a bar that is switched off': [
    'app.py',
    'import dash_devbar\ndash_devbar.configure(enabled=False)\nfill(Dash()).run("localhost", 80, None, False, dev_tools_ui=False)',
  ],
};

for (const [name, [target, rest]] of Object.entries(STARTS)) {
  test(`the check starts ${name}`, async ({ check }) => {
    const { report } = await check([target, '--json'], { files: { 'app.py': source(rest) } });
    expect(report).toMatchObject({ problems: [], findings: [{ place: 'app.py:7' }] });
  });
}

test('the check knows a server of its own behind a byte-order mark', async ({ check }) => {
  const app = `\ufeffimport uvicorn\n${source('app = fill(Dash())\nif __name__ == "__main__":\n    raise SystemExit("served")')}`;
  const { report } = await check(['--json'], { files: { 'app.py': app } });
  expect(report.findings).toMatchObject([{ place: 'app.py:8' }]);
});

const ENDS: Record<string, [args: string[], source: string, status: number, words: RegExp]> = {
  'a syntax error': [
    ['--explore'],
    'def broken(:',
    1,
    /^app.py:9: error: SyntaxError.*\n1 error. The app did not start.\n$/s,
  ],
  'sys.exit with a message': [[], 'raise SystemExit("Set API_URL")', 1, /^app.py:9: error: SystemExit: Set API_URL/],
  'an argument that run refuses': [[], 'fill(Dash()).run(mode="inline")', 1, /^app.py:9: error: TypeError.*mode/],
  'a route that fails outside the app': [
    ['--path', 'report'],
    'app = Dash(url_base_pathname="/d/")\napp.layout = html.P()\napp.server.route("/report")(lambda: 1 / 0)',
    1,
    /^app.py:11: error: ZeroDivisionError.*on \/report/s,
  ],
  'a login form': [[], 'from dash import dcc\nDash().layout = dcc.Input(type="password")', 0, /asks for a password/],
  'a layout that is text': [[], 'Dash().layout = "Sales"', 1, /^app.py:9: .*Fix: Put it inside `html.Div/s],
  'a layout that is called': [[], 'app = Dash()\napp.layout(html.P())', 1, /^app.py:10: .*with an equals sign/s],
  'no app': [[], '', 2, /makes no Dash app. If a function does, name it, as in app.py:create_app/],
  'an app that another file fills': [[], 'app = Dash()', 2, /app.py gives its app no layout.*such as index.py/],
  'a script that swallows its error': [[], 'print("No database")', 2, /makes no Dash app.*\n {2}\| No database/],
  'a question at the terminal': [[], 'input("Year? ")', 2, /asks for input at the terminal \('Year\? '\)/],
  'a password at the terminal': [[], '__import__("getpass").getpass()', 2, /asks for input at the terminal/],
  'no such module': [['nope:app'], '', 2, /There is no module nope/],
  'no such variable': [['app:nope'], '', 2, /app has no nope/],
  'a process that dies': [[], 'print("last words")\n__import__("os")._exit(7)', 2, /status 7.\n {2}\| last words/],
  'a start that hangs': [['--timeout', '3'], '__import__("time").sleep(600)', 2, /had not started after 3 s/],
  'a script that never ends': [
    ['--timeout', '10'],
    'app = Dash()\napp.layout = html.P(id="a")\napp.clientside_callback("() => { for (;;); }", Output("a", "title"), Input("a", "id"))',
    2,
    /The page froze for 10 s/,
  ],
  'a stylesheet on a host that is out of reach': [
    [],
    'app = Dash(external_stylesheets=["https://sheets.invalid/a.css"])\napp.layout = html.P()',
    0,
    /^Note: sheets.invalid could not be reached from here/,
  ],
  "a library's script on such a host": [
    [],
    'app = Dash(external_scripts=["https://cdn.invalid/d3.js"])\napp.layout = html.P(id="a")\napp.clientside_callback("() => d3.version", Output("a", "title"), Input("a", "id"))',
    2,
    /^Note: cdn.invalid could not.*\nCould not check: \/: d3 is not defined, but a script from cdn.invalid/,
  ],
};

for (const [name, [args, rest, status, words]] of Object.entries(ENDS)) {
  test(`the check ends on ${name}`, async ({ check }) => {
    const run = await check(args, { files: { 'app.py': source(rest) } });
    expect(run.stdout).toMatch(words);
    expect(run.status).toBe(status);
  });
}
