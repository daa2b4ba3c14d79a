import { appSource } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';

test.use({ quickStart: true });

const BODY = `
  app.layout = html.Div([html.P(id="a"), html.P(id="b")])
  app.clientside_callback(
      """
      function (id) {
          const widthOf = (box) => box.size.width;
          const label = id.toUpperCase();
          return label + widthOf({});
      }
      """,
      Output("a", "title"),
      Input("a", "id"),
  )
  app.clientside_callback(
      """function (id) {
          const total = 1;
          return total + ;
      }""",
      Output("a", "lang"),
      Input("a", "id"),
  )
  SCRIPT = """function (id) {
      const rows = [];
      return rows[0].name;
  }"""
  app.clientside_callback(SCRIPT, Output("b", "title"), Input("a", "id"))
  app.clientside_callback(
      """function (id) {
          setTimeout(() => drawLater(id));
          return id;
      }""",
      Output("b", "lang"),
      Input("a", "id"),
  )
`;

for (const [name, lineBreak] of Object.entries({ LF: '\\n', CRLF: '\\r\\n' })) {
  test(`inline JavaScript fails at its own line in Python, in a template with ${name}`, async ({ dash, bar }) => {
    const template = `  app.index_string = app.index_string.replace("\\n", "${lineBreak}")`;
    await dash(appSource(BODY + template), { path: '/deep/link?tab=1#top' });
    const marked = bar.details.locator('.source-line[aria-current="true"]');

    await expect((await bar.show("reading 'width'")).locator('.place')).toHaveText(['app.py:7', 'app.py:9']);
    await expect(marked).toHaveText([/box\.size\.width/, /return label \+ widthOf/]);
    await expect(bar.details.locator('a.place').first()).toHaveAttribute('href', /app\.py:7:43$/);
    await expect(bar.details).not.toContainText(/[0-9a-f]{64}/);

    await expect((await bar.show('SyntaxError')).locator('.place')).toHaveText(['app.py:18']);
    await expect(bar.details).toContainText('has a syntax error');

    const inVariable = await bar.show("reading 'name'");
    await expect(inVariable.locator('.place')).toHaveText(['app.py:27', '(clientside function):3']);
    await expect(marked).toHaveText([/clientside_callback\(SCRIPT/, /rows\[0\]\.name/]);

    await expect((await bar.show('drawLater')).locator('.place')).toHaveText(['app.py:30']);
  });
}

test("an index hook that moves the page's lines leaves the declaration, not a wrong line", async ({ dash, bar }) => {
  const hook = '  from dash import hooks\n  hooks.index()(lambda page: page.replace("<body>", "<body>\\n"))';
  await dash(appSource(BODY + hook));
  await expect((await bar.show("reading 'width'")).locator('.place')).toHaveText(['app.py:4']);
});
