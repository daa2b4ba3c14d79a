# A tuple is a valid key for a dict. This one is only missing.
from dash import Dash, Input, Output, dcc, html

PRICES = {("Bo", "small"): 4}
app = Dash(__name__)
app.layout = html.Div([dcc.Input("Ada", id="name"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("name", "value"))
def price_of(name):
    return PRICES[name, "small"]


if __name__ == "__main__":
    app.run(debug=True)
