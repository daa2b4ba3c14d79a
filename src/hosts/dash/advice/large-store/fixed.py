# click: #go
from dash import Dash, Input, Output, callback, dcc, html

ROWS = [{"hive": number, "honey": number / 7} for number in range(150_000)]
app = Dash(__name__)
app.layout = html.Div([html.Button("Go", id="go", n_clicks=0), dcc.Store(id="first"), html.P(id="count")])


@callback(Output("first", "data"), Input("go", "n_clicks"))
def choose(clicks):
    return clicks


@callback(Output("count", "children"), Input("first", "data"))
def count(first):
    return len(ROWS[first:])


if __name__ == "__main__":
    app.run(debug=True)
