import { test } from '../support/fixtures.ts';

test.use({ quickStart: true });

const COMMON = `from dash import callback as on
from dash.dependencies import *
`;

const APP = `import dash as d
from dash import html as h, dcc
from common import on, Input as I, Output as O
from labels import shout as loud


def Input(text):
    return dcc.Input(id="customer", value=text)


app = d.Dash(__name__, suppress_callback_exceptions=True)
app.layout = h.Div([Input("Ada"), dcc.Input(id="town"), dcc.Input(id="product"), h.P(id="a"), h.P(id="b"), h.P(id="c")])


@on(O("a", "children"), I("customer", "value"))
def greet(name):
    if len(name) > 20:
        return "That is long"
    h.B(name)


@on(
    O("b", "children"),
    I("prodcut", "value"),
)
def repeat(name):
    return name


@on(O("c", "children"), I("town", "value"))
def locate(city):
    return loud(city)


if __name__ == "__main__":
    app.run(debug=True)
`;

test('an app that imports Dash under other names gets its lines and causes', async ({ dash, bar }) => {
  await dash(APP, { files: { 'common.py': COMMON, 'labels.py': 'def shout(text):\n    return text.upper()\n' } });
  await bar.expectExplained({
    'app.py:19': /but does not return it/,
    'app.py:24': /Did you mean product/,
    'labels.py:2': /town.value has no value yet/,
  });
});
