# says: pip install orjson
from dash import Dash, Input, Output, callback, dcc, html

ROWS = [{"hive": number, "honey": number / 7} for number in range(300_000)]
app = Dash(__name__)
app.layout = html.Div([html.Button("Go", id="go", n_clicks=0), dcc.Store(id="rows")])


@callback(Output("rows", "data"), Input("go", "n_clicks"))  # <- here
def export(clicks):
    return ROWS


if __name__ == "__main__":
    app.run(debug=True)
