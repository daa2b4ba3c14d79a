import { appSource } from '../support/dashApp.ts';
import { expect, test } from '../support/fixtures.ts';

test.use({ quickStart: true });

test('explains arguments that are empty, swapped or of another type', async ({ dash, bar }) => {
  await dash('e2e/apps/argument_mistakes.py');
  await bar.expectExplained({
    'no_rows ·': /chosen has no rows. It is computed from city, which is None, because unset.value has no value yet/,
    'refused ·': /day is None, because unset.search_value has no value yet/,
    'no_text ·': /note is empty text.*if not note:/,
    'no_ticks ·': /ticks is an empty list.*if not ticks:/,
    'one_of_all ·': /parts has a None in it.*if None in parts:/,
    'grouped ·': /form\['city'\] is None, because unset.value/,
    'swapped ·': /selected_year gets city-dropdown.value.*Swap selected_year and selected_city/,
    'not_a_list ·': /cities is a single value and not a list.*multi=True/,
    'not_one_value ·': /city is a list and not a single value.*\.isin\(city\)/,
    'compared ·': /year is the text '2020' and not a number.*write int\(year\)/,
    'not_a_table ·': /rows is a list of dicts.*pd.DataFrame\(rows\)/,
    'decorated ·': /has 1 parameter, but its decorator lists 2 Inputs.*decorated is defined here.*in wrapper/s,
    'plotted ·': /sales has no column 'revenu'.*Did you mean 'revenue'/,
    'no_such_method ·': /In no_such_method(?!.*has no column)/s,
  });
});

test('explains results that their Outputs cannot take', async ({ dash, bar }) => {
  await dash('e2e/apps/result_mistakes.py');
  await bar.expectExplained({
    'table_as_text ·': /is a DataFrame \(shape \(2, 2\)\).*Show it in a table/s,
    'comma_for_colon ·': /A comma in place of a colon creates a set/,
    'numpy_key ·': /Convert each with int/,
    'side_update ·': /gave to set_props for div-3.title is a set.*app.py:39 side_update sets it here/s,
    'dict_for_all ·': /matches 1 component now, but dict_for_all returned a single value/,
    'misspelt_key ·': /Replace totl with total/,
    'nothing_to_patch ·': /returned a Patch.*has no value yet/,
    '#added': /app.py:63 this P is built here/,
    '#graph-0': /cannot be a Graph component.*Give it the figure itself.*whole_graph returns here/s,
    '#graph-1': /not a list with one item. Remove the brackets, or a comma/,
    '#graph-2': /returns its values in this order: graph-2.figure and graph-2.className/,
    '#graph-3': /cannot have the key layuot.*Did you mean layout\?/s,
    '#table-0': /a dict for each row: df.to_dict\("records"\)/,
    '#table-1': /Each column must be a dict/,
  });
});

test('explains clientside callbacks by their lines in Python', async ({ dash, bar }) => {
  await dash(
    appSource(`
      app.layout = html.Div([dcc.Input(id="name"), html.P(id="a"), html.P(id="b")])
      app.clientside_callback("(id, name) => name.trim()", Output("a", "title"), Input("a", "id"), State("name", "value"))
      app.clientside_callback("function (id) {}", Output("a", "children"), Output("b", "children"), Input("a", "id"))
      app.clientside_callback("function (id) { return id + ; }", Output("b", "title"), Input("a", "id"))
      app.clientside_callback("name => document.querySelector('q').value", Output("b", "lang"), Input("name", "value"))
    `),
  );
  await bar.expectExplained({
    'app.py:4': /name has no value, because name.value is empty/,
    'app.py:5': /must return a list, with a value for each of a.children and b.children/,
    'app.py:6': /SyntaxError.*has a syntax error, so the callback cannot run/s,
    'app.py:7': /^(?!.*(Fix:|\(page\))).*reading 'value'/s,
  });
  await bar.expectListed(/×1/, /×1/, /×1/, /×1/);
});

test("explains a page's layout function that cannot take the address", async ({ dash, bar }) => {
  const page = 'import dash\ndash.register_page(__name__, path="/")\ndef layout():\n    return "home"';
  await dash(appSource('', { dash: 'use_pages=True' }), { files: { 'pages/home.py': page }, path: '/?campaign=1' });
  await bar.expectExplained({ 'Dash Pages · pages/home.py:3': /address has campaign in it.*Add \*\*kwargs/s });
  await bar.expectListed(/^TypeError: layout\(\)/);
});

test("names the user's function and pairs its arguments behind any wrapper", async ({ dash, bar }) => {
  await dash('e2e/apps/wrapped_callbacks.py');
  const names = 'plain renamed injected dropped turned counted cached partly undeclared Report method'.split(' ');
  const explained = /city is None, because town.value has no value yet.*city =\s*None\s*← Input town.value/s;
  await bar.expectExplained(Object.fromEntries(names.map((name) => [`${name} ·`, explained])));
  await bar.open('callbacks');
  await bar.button('Table').click();
  await expect(bar.element.getByRole('tabpanel')).not.toContainText('wrapper');
});

test('follows a failing value back to the callback that set it, where no rule knows a fix', async ({ dash, bar }) => {
  await dash(
    appSource(`
      app.layout = html.Div([dcc.Store(id="order"), html.Div(id="out")])
      @app.callback(Output("order", "data"), Input("order", "id"))
      def load(_):
          return {"boxes": 0}
      def share(count):
          return 12 / count
      @app.callback(Output("out", "children"), Input("order", "data"))
      def price(order):
          boxes = order["boxes"]
          return share(boxes)
    `),
  );
  const details = await bar.show('ZeroDivisionError');
  await expect(details.getByRole('list', { name: 'Where the value came from' }).getByRole('listitem')).toHaveText([
    'count is the number 0.',
    /return share\(boxes\)/,
    /boxes = order\["boxes"\]/,
    "It is part of the argument order ({'boxes': 0}), from the Input order.data of a Store, set by load.",
    /return \{"boxes": 0\}/,
  ]);
  await expect(details).not.toContainText('Fix:');
});

test('says why callbacks in other files never run', async ({ dash, bar }) => {
  const declaring = (decorator: string, name: string) =>
    `from dash import Input, Output, callback\n@${decorator}(Output("${name}", "children"), Input("go", "n_clicks"))\ndef ${name}(clicks):\n    return clicks\n`;
  const source = appSource(`
    import second
    app.layout = html.Div([html.Button(id="go"), *[html.Div(id=name) for name in ("forgotten", "astray", "below")]])
  `);
  await dash(`${source}\n${declaring('callback', 'below')}`, {
    files: {
      'parts/extras.py': declaring('callback', 'forgotten'),
      'second.py': `import dash\nother = dash.Dash()\n${declaring('other.callback', 'astray')}`,
      'old_app.py': `import dash\napp = dash.Dash()\n${declaring('app.callback', 'forgotten')}`,
    },
  });
  await bar.expectListed(/never runs/, /never runs/, /never runs/);
  await expect(await bar.show('forgotten never')).toContainText(/import parts.extras.*parts.extras.py:2/s);
  await expect(await bar.show('astray never')).toContainText(/other is a second Dash app.*second.py:4/s);
  await expect(await bar.show('below never')).toContainText(/declared below app.run.*Python waits here/s);
});
