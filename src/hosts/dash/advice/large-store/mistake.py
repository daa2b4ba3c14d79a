# says: back for each call of `count`
# click: #go
from dash import Dash, Input, Output, callback, dcc, html

ROWS = [{"hive": number, "honey": number / 7} for number in range(150_000)]
app = Dash(__name__)
app.layout = html.Div([html.Button("Go", id="go", n_clicks=0), dcc.Store(id="rows"), html.P(id="count")])


@callback(Output("rows", "data"), Input("go", "n_clicks"))
def choose(clicks):
    return ROWS[clicks:]


@callback(Output("count", "children"), Input("rows", "data"))  # <- here
def count(rows):
    return len(rows)


if __name__ == "__main__":
    app.run(debug=True)
