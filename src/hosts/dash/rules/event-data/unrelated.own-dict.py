# The click has all that the code reads. The key is missing from the app's own dict.
from dash import Dash, Input, Output, dcc, html

PRICES = {"Lisbon": 4}
app = Dash(__name__)
app.layout = html.Div([dcc.Graph(id="chart", clickData={"points": [{"x": "Oslo"}]}), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("chart", "clickData"))
def price_of(click):
    return PRICES[click["points"][0]["x"]]


if __name__ == "__main__":
    app.run(debug=True)
